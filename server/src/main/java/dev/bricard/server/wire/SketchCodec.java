package dev.bricard.server.wire;

import dev.bricard.kernel.diagnose.ConstraintSet;
import dev.bricard.kernel.diagnose.Diagnosis;
import dev.bricard.kernel.diagnose.Limit;
import dev.bricard.kernel.diagnose.Solution;
import dev.bricard.kernel.diagnose.Status;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.v1.SolveResponse;
import dev.bricard.v1.SolveStatus;

/** Whole sketches, and the verdicts on them. */
public final class SketchCodec {
    private SketchCodec() {}

    public static int dimension(int stated) {
        if (stated != 0 && stated != 2 && stated != 3) {
            throw Form.bad("", "dimension", "A sketch's dimension is 2 or 3, not " + stated + ".");
        }
        return stated == 0 ? 2 : stated;
    }

    public static Sketch decode(dev.bricard.v1.Sketch sketch) {
        Limits.checkCount(sketch.getEntitiesCount(), Limits.ITEMS, "entities");
        Limits.checkCount(sketch.getConstraintsCount(), Limits.ITEMS, "constraints");
        Limits.checkCount(sketch.getParametersCount(), Limits.ITEMS, "parameters");
        int dimension = dimension(sketch.getDimension());
        return new Sketch(
                dimension,
                sketch.getEntitiesList().stream()
                        .map(entity -> EntityCodec.decode(entity, dimension))
                        .toList(),
                sketch.getConstraintsList().stream()
                        .map(ConstraintCodec::decode)
                        .toList(),
                sketch.getParametersList().stream().map(ParameterCodec::decode).toList());
    }

    public static dev.bricard.v1.Sketch encode(Sketch sketch) {
        var message = dev.bricard.v1.Sketch.newBuilder().setDimension(sketch.dimension());
        sketch.entities().forEach(entity -> message.addEntities(EntityCodec.encode(entity, sketch.dimension())));
        sketch.constraints().forEach(constraint -> message.addConstraints(ConstraintCodec.encode(constraint)));
        sketch.parameters().forEach(parameter -> message.addParameters(ParameterCodec.encode(parameter)));
        return message.build();
    }

    public static SolveResponse encode(Solution solution) {
        return SolveResponse.newBuilder()
                .setStatus(encode(solution.diagnosis().status()))
                .setSketch(encode(solution.sketch()))
                .setDiagnosis(encode(solution.diagnosis()))
                .addAllLimits(
                        solution.limits().stream().map(SketchCodec::encode).toList())
                .build();
    }

    public static SolveStatus encode(Status status) {
        return SolveStatus.valueOf("SOLVE_STATUS_" + status);
    }

    public static dev.bricard.v1.Diagnosis encode(Diagnosis diagnosis) {
        var message = dev.bricard.v1.Diagnosis.newBuilder()
                .setDegreesOfFreedom(diagnosis.degreesOfFreedom())
                .addAllFreeEntities(diagnosis.freeEntities())
                .setTruncated(diagnosis.truncated());
        diagnosis.redundant().forEach(set -> message.addRedundant(encode(set)));
        diagnosis.conflicting().forEach(set -> message.addConflicting(encode(set)));
        diagnosis
                .reached()
                .forEach(end -> message.addReachedBuilder()
                        .setConstraint(end.constraint())
                        .setUpper(end.upper()));
        diagnosis.warnings().forEach(warning -> message.addWarnings(IncidenceCodec.encode(warning)));
        return message.build();
    }

    private static dev.bricard.v1.ConstraintSet encode(ConstraintSet set) {
        var message = dev.bricard.v1.ConstraintSet.newBuilder()
                .addAllConstraints(set.constraints())
                .setExplanation(set.explanation());
        if (set.cause() != null) {
            message.setCause(IncidenceCodec.encode(set.cause()));
        }
        return message.build();
    }

    static dev.bricard.v1.Limit encode(Limit limit) {
        return dev.bricard.v1.Limit.newBuilder()
                .setId(limit.constraint())
                .setReachable(limit.reachable())
                .build();
    }
}
