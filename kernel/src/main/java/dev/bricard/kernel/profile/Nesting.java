package dev.bricard.kernel.profile;

import static java.lang.Math.abs;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts outlines that neither cross nor touch into faces, holes and islands. */
final class Nesting {
    /** An outline, counter-clockwise, with the face that it bounds. */
    private record Placed(Outline outline, int face, boolean isHole) {}

    private record Measured(Outline outline, double area) {}

    private Nesting() {}

    /** The largest first, so that an island comes after the face round it. */
    static List<Face> of(List<Outline> outlines, double gap, Budget budget) {
        List<Measured> largestFirst = outlines.stream()
                .map(outline -> new Measured(outline, outline.area()))
                .sorted(Comparator.comparingDouble(measured -> -abs(measured.area)))
                .toList();
        BoxTree tree = new BoxTree(largestFirst.stream()
                .map(measured -> Extents.of(measured.outline.pieces().flatMap(Bezier::points)))
                .toList());
        List<Face> faces = new ArrayList<>();
        List<Placed> placed = new ArrayList<>();
        for (Measured measured : largestFirst) {
            budget.check();
            Outline outline = measured.area > 0 ? measured.outline : measured.outline.turnedRound();
            Placed parent = innermostRound(outline.start(), placed, tree, gap);
            if (parent == null || parent.isHole) {
                placed.add(new Placed(outline, faces.size(), false));
                faces.add(new Face(
                        outline,
                        new ArrayList<>(),
                        parent == null ? OptionalInt.empty() : OptionalInt.of(parent.face)));
            } else {
                placed.add(new Placed(outline, parent.face, true));
                faces.get(parent.face).holes().add(outline.turnedRound());
            }
        }
        return faces;
    }

    private static @Nullable Placed innermostRound(Vec3 point, List<Placed> larger, BoxTree all, double gap) {
        List<Integer> candidates = all.near(Extents.of(Stream.of(point)), 0);
        for (int i = candidates.size() - 1; i >= 0; i--) {
            int index = candidates.get(i);
            if (index < larger.size() && larger.get(index).outline.encloses(point, gap)) {
                return larger.get(index);
            }
        }
        return null;
    }
}
