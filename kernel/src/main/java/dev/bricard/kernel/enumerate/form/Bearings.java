package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The directions of segments, known beforehand wherever a chain of constraints ties them to an axis or to something
 * fixed. Most of a drawn sketch is like that, and with a known direction most constraints on a segment are linear.
 */
final class Bearings {
    /** A direction that a constraint gives to a segment. */
    private record Bearing(String segment, Triple direction, String constraint) {}

    private final Figures figures;
    private final Map<String, Triple> known = new HashMap<>();

    /** By constraint, the segments that got their directions from it. */
    private final Map<String, List<String>> given = new HashMap<>();

    Bearings(Figures figures, Draft draft) {
        this.figures = figures;
        Outline outline = figures.outline;
        Map<String, List<Constraint>> links = new HashMap<>();
        Deque<Bearing> fresh = new ArrayDeque<>();
        for (String id : outline.idsOf(Shape.Segment.class)) {
            if (figures.chord(id).isConstant() && draft.drawn(figures.chord(id)).norm() > Guard.NOTHING) {
                fresh.add(new Bearing(id, figures.chord(id).unit(), ""));
            }
        }
        for (Constraint constraint : outline.constraints()) {
            List<String> ids = constraint.entities();
            if (!draft.isFlat() || !relates(constraint, outline)) {
                continue;
            }
            if (ids.size() == 1) {
                fresh.add(across(constraint, "", Triple.of(Vec3.X)));
            } else {
                ids.forEach(id ->
                        links.computeIfAbsent(id, unused -> new ArrayList<>()).add(constraint));
            }
        }
        while (!fresh.isEmpty()) {
            Bearing next = fresh.remove();
            if (known.putIfAbsent(next.segment, next.direction) == null) {
                given.computeIfAbsent(next.constraint, unused -> new ArrayList<>())
                        .add(next.segment);
                links.getOrDefault(next.segment, List.of())
                        .forEach(link -> fresh.add(across(link, next.segment, next.direction)));
            }
        }
    }

    /** Whether a constraint ties the direction of a segment to an axis or to another segment. */
    private static boolean relates(Constraint constraint, Outline outline) {
        return switch (constraint.kind()) {
            case HORIZONTAL, VERTICAL, PARALLEL, PERPENDICULAR, COLLINEAR, TANGENT, DISTANCE, ANGLE ->
                constraint.entities().stream().allMatch(id -> outline.shape(id) instanceof Shape.Segment);
            default -> false;
        };
    }

    /** What such a constraint makes of the direction of one of its segments, or of the x axis. */
    private static Bearing across(Constraint constraint, String from, Triple direction) {
        List<String> ids = constraint.entities();
        boolean isBackward = ids.get(ids.size() - 1).equals(from);
        Triple turned = switch (constraint.kind()) {
            case VERTICAL, PERPENDICULAR -> direction.left();
            case ANGLE -> direction.turned(isBackward ? -constraint.value() : constraint.value());
            default -> direction;
        };
        return new Bearing(ids.get(isBackward ? 0 : ids.size() - 1), turned, constraint.id());
    }

    /** Makes the segments to which a constraint gave their directions run that way. */
    void enforce(Constraint constraint, Draft draft) {
        for (String segment : given.getOrDefault(constraint.id(), List.of())) {
            draft.along(figures.chord(segment), direction(segment));
        }
    }

    boolean isKnown(String segment) {
        return known.containsKey(segment);
    }

    /** A vector along a segment, either way: a constant unit vector if it is known, and else the chord. */
    Triple direction(String segment) {
        return known.getOrDefault(segment, figures.chord(segment));
    }
}
