package dev.bricard.kernel.profile;

import static java.util.Objects.requireNonNull;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins curves end to end into closed outlines, and reports the joints where that fails. */
final class Joints {
    private record Square(long column, long row) {}

    private final double gap;
    private final Map<Square, List<Vec3>> places = new HashMap<>();

    /** For each joint, the stretches that leave it. Each curve is there twice, once from either end. */
    private final Map<Vec3, List<Stretch>> leaving = new LinkedHashMap<>();

    private final List<Stretch> forwards = new ArrayList<>();

    Joints(Drawing drawing) {
        gap = drawing.gap();
        drawing.curves().forEach(this::add);
    }

    List<Fault> faults() {
        List<Fault> faults = new ArrayList<>();
        leaving.forEach((joint, stretches) -> {
            if (stretches.size() != 2) {
                List<String> ids = stretches.stream()
                        .map(stretch -> stretch.curve().id())
                        .distinct()
                        .toList();
                faults.add(new Fault(stretches.size() == 1 ? Fault.Kind.OPEN : Fault.Kind.BRANCH, ids, joint));
            }
        });
        return faults;
    }

    /** The chains that come back to their start through sound joints only. */
    List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (Stretch first : forwards) {
            List<Stretch> chain = new ArrayList<>();
            Stretch next = first;
            while (next != null && used.add(next.curve().id())) {
                chain.add(next);
                next = after(next);
            }
            if (!chain.isEmpty() && first.equals(next)) {
                outlines.add(new Outline(chain));
            }
        }
        return outlines;
    }

    private @Nullable Stretch after(Stretch stretch) {
        if (stretch.curve() instanceof Curve.Ellipse) {
            return stretch;
        }
        List<Stretch> there = requireNonNull(leaving.get(stretch.end()));
        if (there.size() != 2) {
            return null;
        }
        Stretch first = there.get(0);
        boolean leadsBack = first.curve().id().equals(stretch.curve().id()) && first.reversed() != stretch.reversed();
        return there.get(leadsBack ? 1 : 0);
    }

    private void add(Curve curve) {
        List<Bezier> pieces = new ArrayList<>(curve.pieces());
        if (Extents.of(pieces.stream().flatMap(Bezier::points)).diagonal() <= gap) {
            return;
        }
        if (curve instanceof Curve.Ellipse) {
            forwards.add(new Stretch(curve, false, pieces)); // it has no ends to join
            return;
        }
        int last = pieces.size() - 1;
        pieces.set(0, pieces.get(0).startingAt(joint(pieces.get(0).start())));
        pieces.set(last, pieces.get(last).endingAt(joint(pieces.get(last).end())));
        Stretch stretch = new Stretch(curve, false, pieces);
        forwards.add(stretch);
        for (Stretch way : List.of(stretch, stretch.turnedRound())) {
            leaving.computeIfAbsent(way.start(), joint -> new ArrayList<>()).add(way);
        }
    }

    /** The first end that came within the gap of this one. */
    private Vec3 joint(Vec3 end) {
        long column = (long) Math.floor(end.x() / gap);
        long row = (long) Math.floor(end.y() / gap);
        for (int i = 0; i < 9; i++) {
            for (Vec3 joint : places.getOrDefault(new Square(column + i / 3 - 1, row + i % 3 - 1), List.of())) {
                if (joint.distanceTo(end) <= gap) {
                    return joint;
                }
            }
        }
        places.computeIfAbsent(new Square(column, row), square -> new ArrayList<>())
                .add(end);
        return end;
    }
}
