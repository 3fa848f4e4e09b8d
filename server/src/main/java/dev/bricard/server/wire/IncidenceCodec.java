package dev.bricard.server.wire;

import dev.bricard.kernel.incidence.Degeneracy;
import dev.bricard.kernel.incidence.Findings;
import dev.bricard.kernel.incidence.Implied;
import dev.bricard.kernel.incidence.Incidence;
import dev.bricard.kernel.incidence.Warning;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.v1.Basis;
import dev.bricard.v1.DegeneracyReport;
import dev.bricard.v1.DegeneracyWarning;
import dev.bricard.v1.Entity;
import dev.bricard.v1.Feasibility;
import dev.bricard.v1.ImpliedIncidence;
import java.util.List;
import java.util.Map;

/** Degenerate positions and implied incidences. */
public final class IncidenceCodec {
    private IncidenceCodec() {}

    public static DegeneracyReport encode(Findings findings) {
        var report = DegeneracyReport.newBuilder()
                .setComplete(findings.isComplete())
                .setExplanation(findings.shortfall())
                .setSampled(findings.isSampled());
        for (Degeneracy degeneracy : findings.degeneracies()) {
            report.addDegeneracies(encode(degeneracy).setNumber(report.getDegeneraciesCount() + 1));
        }
        findings.implied().forEach(implied -> report.addImplied(encode(implied)));
        return report.build();
    }

    public static DegeneracyWarning encode(Warning warning) {
        return DegeneracyWarning.newBuilder()
                .addAllFlats(flats(warning.flats()))
                .setExtraFreedom(warning.extraFreedom())
                .setGap(warning.gap())
                .setExplanation(warning.explanation())
                .build();
    }

    static ImpliedIncidence encode(Implied implied) {
        return ImpliedIncidence.newBuilder()
                .addAllPoints(implied.incidence().points())
                .setRank(implied.incidence().rank())
                .setBasis(Basis.valueOf("BASIS_" + implied.basis()))
                .addAllConstraints(implied.constraints())
                .setObvious(implied.isObvious())
                .addAllContradicted(implied.contradicted())
                .setExplanation(implied.explanation())
                .build();
    }

    private static dev.bricard.v1.Degeneracy.Builder encode(Degeneracy degeneracy) {
        var message = dev.bricard.v1.Degeneracy.newBuilder()
                .addAllFlats(flats(degeneracy.flats()))
                .setExtraFreedom(degeneracy.extraFreedom())
                .addAllWitness(points(degeneracy.witness()))
                .addAllReleased(degeneracy.released())
                .setExplanation(degeneracy.explanation());
        if (degeneracy.verdict() instanceof Degeneracy.Verdict.Allowed allowed) {
            return message.setFeasibility(Feasibility.FEASIBILITY_ALLOWED).addAllSolution(points(allowed.figure()));
        }
        if (degeneracy.verdict() instanceof Degeneracy.Verdict.RuledOut ruledOut) {
            return message.setFeasibility(Feasibility.FEASIBILITY_RULED_OUT).addAllRuledOutBy(ruledOut.constraints());
        }
        return message.setFeasibility(Feasibility.FEASIBILITY_UNKNOWN);
    }

    private static List<dev.bricard.v1.Incidence> flats(List<Incidence> flats) {
        return flats.stream()
                .map(flat -> dev.bricard.v1.Incidence.newBuilder()
                        .addAllPoints(flat.points())
                        .setRank(flat.rank())
                        .build())
                .toList();
    }

    private static List<Entity> points(Map<String, Vec3> places) {
        return places.entrySet().stream()
                .map(place -> Entity.newBuilder()
                        .setId(place.getKey())
                        .setPoint(EntityCodec.encode(place.getValue()))
                        .build())
                .toList();
    }
}
