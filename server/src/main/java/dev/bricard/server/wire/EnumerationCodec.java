package dev.bricard.server.wire;

import dev.bricard.kernel.enumerate.Found;
import dev.bricard.kernel.enumerate.Query;
import dev.bricard.kernel.enumerate.Stage;
import dev.bricard.kernel.enumerate.Summary;
import dev.bricard.kernel.enumerate.homotopy.Ending;
import dev.bricard.kernel.enumerate.plan.Plan;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.v1.Certificate;
import dev.bricard.v1.Continuum;
import dev.bricard.v1.EnumerateRequest;
import dev.bricard.v1.Enumeration;
import dev.bricard.v1.EnumerationProgress;
import dev.bricard.v1.EnumerationStage;
import dev.bricard.v1.Evidence;
import dev.bricard.v1.GetPlanResponse;
import dev.bricard.v1.PathCounts;
import dev.bricard.v1.PlanBlock;
import dev.bricard.v1.PlanMethod;
import dev.bricard.v1.SketchSolution;
import java.util.List;
import java.util.Map;

/** Searches for solutions, and plans. */
public final class EnumerationCodec {
    private EnumerationCodec() {}

    public static Query decode(EnumerateRequest request) {
        return new Query(request.getLimit(), request.getKeepList(), request.getOnlyList(), request.getSkipDegenerate());
    }

    public static SketchSolution encode(Found found, int dimension) {
        SketchSolution.Builder solution = SketchSolution.newBuilder()
                .addAllEntities(encode(found.entities(), dimension))
                .setDistance(found.distance());
        found.certificate()
                .ifPresent(proof -> solution.setCertified(true)
                        .setCertificate(Certificate.newBuilder()
                                .setRadius(proof.radius())
                                .addAllCheckedOnly(proof.checkedOnly())));
        found.parameters().forEach(parameter -> solution.addParameters(ParameterCodec.encode(parameter)));
        found.degeneracies().forEach(position -> solution.addDegeneracies(IncidenceCodec.encode(position)));
        return solution.build();
    }

    private static List<dev.bricard.v1.Entity> encode(List<Entity> entities, int dimension) {
        return entities.stream()
                .map(entity -> EntityCodec.encode(entity, dimension))
                .toList();
    }

    public static EnumerationProgress encode(double fraction, Stage stage, int solutions) {
        return EnumerationProgress.newBuilder()
                .setFraction(fraction)
                .setStage(EnumerationStage.valueOf("ENUMERATION_STAGE_" + stage))
                .setFound(solutions)
                .build();
    }

    public static Enumeration.Builder encode(Summary summary, int dimension) {
        Enumeration.Builder message = Enumeration.newBuilder()
                .addAllOrder(summary.order())
                .setComplete(summary.isComplete())
                .setExplanation(summary.reason())
                .setNoneNearer(summary.noneNearer())
                .addAllLooseEntities(summary.loose());
        summary.complexCount().ifPresent(message::setComplexCount);
        summary.evidence().ifPresent(evidence -> message.setEvidence(Evidence.valueOf("EVIDENCE_" + evidence)));
        message.setEnding(dev.bricard.v1.Ending.valueOf(
                "ENDING_" + summary.stop().map(Enum::name).orElse("FINISHED")));
        summary.continua()
                .forEach(continuum -> message.addContinua(Continuum.newBuilder()
                        .addAllEntities(encode(continuum.entities(), dimension))
                        .addAllLooseEntities(continuum.loose())
                        .addAllDegeneracies(continuum.degeneracies().stream()
                                .map(IncidenceCodec::encode)
                                .toList())));
        Map<Ending, Long> paths = summary.paths();
        if (!paths.isEmpty()) {
            message.setPaths(PathCounts.newBuilder()
                    .setRegular(paths.getOrDefault(Ending.REGULAR, 0L))
                    .setMultiple(paths.getOrDefault(Ending.MULTIPLE, 0L))
                    .setContinuum(paths.getOrDefault(Ending.CONTINUUM, 0L))
                    .setInfinite(paths.getOrDefault(Ending.INFINITE, 0L))
                    .setLost(paths.getOrDefault(Ending.LOST, 0L)));
        }
        return message;
    }

    public static GetPlanResponse encode(Plan plan) {
        GetPlanResponse.Builder message = GetPlanResponse.newBuilder().addAllDependentConstraints(plan.dependent());
        plan.blocks()
                .forEach(block -> message.addBlocks(PlanBlock.newBuilder()
                        .setMethod(PlanMethod.valueOf("PLAN_METHOD_" + block.method()))
                        .addAllEntities(block.entities())
                        .addAllConstraints(block.constraints())
                        .setWays(block.ways())
                        .addAllTakenOut(block.takenOut())
                        .addAllSteps(block.steps())));
        return message.build();
    }
}
