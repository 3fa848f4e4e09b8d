package dev.bricard.server.wire;

import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.edit.Edit;
import dev.bricard.kernel.edit.Patch;
import dev.bricard.kernel.edit.Placed;
import dev.bricard.kernel.edit.Proposal;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Parameter;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.v1.SketchChange;
import dev.bricard.v1.Weight;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Edits of a sketch, and the patches that they make. */
public final class EditCodec {
    private EditCodec() {}

    /** A batch as the kernel takes it. */
    public record Batch(List<Edit> edits, Map<String, Double> weights) {}

    /** Decodes the steps that concern one sketch. One that adds the sketch itself stands for adding all its items. */
    public static Batch decode(List<dev.bricard.v1.Edit> steps, int dimension) {
        List<Edit> edits = new ArrayList<>();
        List<Weight> weights = new ArrayList<>();
        for (var step : steps) {
            if (step.hasAddDocument()) {
                Sketch sketch = SketchCodec.decode(step.getAddDocument().getSketch());
                sketch.entities().forEach(entity -> edits.add(new Edit.AddEntity(entity)));
                sketch.constraints().forEach(constraint -> edits.add(new Edit.AddConstraint(constraint)));
                sketch.parameters().forEach(parameter -> edits.add(new Edit.AddParameter(parameter)));
            } else if (step.hasWeigh()) {
                weights.add(step.getWeigh());
            } else {
                edits.add(decode(step, dimension));
            }
        }
        return new Batch(edits, MotionCodec.weights(weights));
    }

    private static Edit decode(dev.bricard.v1.Edit step, int dimension) {
        return switch (step.getKindCase()) {
            case ADD_ENTITY -> new Edit.AddEntity(EntityCodec.decode(step.getAddEntity(), dimension));
            case CHANGE_ENTITY -> new Edit.ChangeEntity(EntityCodec.decode(step.getChangeEntity(), dimension));
            case REMOVE_ENTITY ->
                new Edit.RemoveEntity(
                        step.getRemoveEntity().getId(), step.getRemoveEntity().getCascade());
            case ADD_CONSTRAINT -> new Edit.AddConstraint(ConstraintCodec.decode(step.getAddConstraint()));
            case CHANGE_CONSTRAINT -> new Edit.ChangeConstraint(ConstraintCodec.decode(step.getChangeConstraint()));
            case REMOVE_CONSTRAINT -> new Edit.RemoveConstraint(step.getRemoveConstraint());
            case ADOPT_SOLUTION -> {
                Form.requireSome(step.getAdoptSolution().getEntitiesCount(), "entities");
                yield new Edit.Adopt(
                        step.getAdoptSolution().getEntitiesList().stream()
                                .map(entity -> EntityCodec.decode(entity, dimension))
                                .toList(),
                        step.getAdoptSolution().getParametersList().stream()
                                .map(ParameterCodec::decode)
                                .toList());
            }
            case SET_VALUE ->
                new Edit.SetValue(step.getSetValue().getId(), step.getSetValue().getValue());
            case SUPPRESS ->
                new Edit.Suppress(step.getSuppress().getId(), step.getSuppress().getSuppressed());
            case SET_PARAMETER -> new Edit.SetParameter(ParameterCodec.decode(step.getSetParameter()));
            case REMOVE_PARAMETER -> new Edit.RemoveParameter(step.getRemoveParameter());
            case REPLICATE -> ReplicationCodec.decode(step.getReplicate());
            default -> throw Form.misapplied(step, "sketch");
        };
    }

    /** Decodes a patch that the daemon itself encoded. */
    public static Patch decode(SketchChange change) {
        return new Patch(
                placed(
                        change.getEntityPositionsList(),
                        i -> EntityCodec.decode(change.getEntities(i), change.getDimension())),
                placed(change.getConstraintPositionsList(), i -> ConstraintCodec.decode(change.getConstraints(i))),
                placed(change.getParameterPositionsList(), i -> ParameterCodec.decode(change.getParameters(i))),
                List.copyOf(change.getRemovedEntitiesList()),
                List.copyOf(change.getRemovedConstraintsList()),
                List.copyOf(change.getRemovedParametersList()));
    }

    private static <T> List<Placed<T>> placed(List<Long> positions, IntFunction<T> item) {
        return IntStream.range(0, positions.size())
                .mapToObj(i -> new Placed<>(positions.get(i), item.apply(i)))
                .toList();
    }

    /** A patch alone, without a verdict. */
    public static SketchChange.Builder encode(int dimension, Patch patch) {
        SketchChange.Builder change = SketchChange.newBuilder().setDimension(dimension);
        for (Placed<Entity> entity : patch.entities()) {
            change.addEntities(EntityCodec.encode(entity.item(), dimension)).addEntityPositions(entity.position());
        }
        for (Placed<Constraint> constraint : patch.constraints()) {
            change.addConstraints(ConstraintCodec.encode(constraint.item()))
                    .addConstraintPositions(constraint.position());
        }
        for (Placed<Parameter> parameter : patch.parameters()) {
            change.addParameters(ParameterCodec.encode(parameter.item())).addParameterPositions(parameter.position());
        }
        return change.addAllRemovedEntities(patch.removedEntities())
                .addAllRemovedParameters(patch.removedParameters())
                .addAllRemovedConstraints(patch.removedConstraints());
    }

    public static SketchChange encode(int dimension, Proposal proposal) {
        Diagnosis diagnosis = proposal.diagnosis();
        return encode(dimension, proposal.patch())
                .setStatus(SketchCodec.encode(diagnosis.status()))
                .setDiagnosis(SketchCodec.encode(diagnosis))
                .addAllNoLongerFree(proposal.noLongerFree())
                .addAllLimits(
                        proposal.limits().stream().map(SketchCodec::encode).toList())
                .build();
    }
}
