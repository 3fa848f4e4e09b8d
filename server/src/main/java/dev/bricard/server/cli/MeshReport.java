package dev.bricard.server.cli;

import dev.bricard.v1.MeshSummary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The summary of a mesh, for a person. */
final class MeshReport {
    private static final MathContext UPWARD = new MathContext(4, RoundingMode.CEILING);

    private MeshReport() {}

    static List<String> lines(MeshSummary mesh) {
        List<String> lines = new ArrayList<>();
        lines.add(Words.count(mesh.getTriangleCount(), "triangle", "triangles") + ", volume "
                + Words.number(mesh.getVolume()) + ", area " + Words.number(mesh.getArea())
                + ". Closed, manifold, and free of crossings as written.");
        if (mesh.hasVolumeGap()) {
            lines.add("On a grid of " + Words.number(mesh.getDecimalGrid()) + ", its volume is proved to be within "
                    + Words.number(BigDecimal.valueOf(mesh.getVolumeGap()).round(UPWARD)) + " of the model's.");
        }
        lines.add(topology(mesh.getBettiList())
                + switch (mesh.getTopologyAgrees()) {
                    case TRUTH_YES -> ", as the model is proved to have.";
                    case TRUTH_NO ->
                        ", but the model is proved to have " + topology(mesh.getCertifiedBettiList()) + ".";
                    default -> ". The model's own topology was not proved.";
                });
        return lines;
    }

    private static String topology(List<Integer> betti) {
        return Words.count(betti.get(0), "piece", "pieces") + ", " + Words.count(betti.get(1), "tunnel", "tunnels")
                + " and " + Words.count(betti.get(2), "void", "voids");
    }
}
