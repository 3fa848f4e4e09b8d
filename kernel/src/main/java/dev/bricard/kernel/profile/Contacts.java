package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where closed outlines cross or touch, by halving pieces until their hulls part or they are straight. */
final class Contacts {
    /** A piece that cannot cross itself, and its place among those of its outline. */
    private record Part(Bezier piece, String id, int outline, int position, Extents box) {}

    /** Where two parts are allowed to be close, because they join there. */
    private record Joint(Vec3 place, double radius) {
        boolean covers(Vec3 point) {
            return point.distanceTo(place) <= radius;
        }
    }

    private final double gap;
    private final Budget budget;
    private final List<Part> parts = new ArrayList<>();
    private final int[] partCounts;
    private final Map<List<String>, List<Fault>> faults = new LinkedHashMap<>();

    private Contacts(List<Outline> outlines, double gap, Budget budget) {
        this.gap = gap;
        this.budget = budget;
        partCounts = new int[outlines.size()];
        for (int i = 0; i < outlines.size(); i++) {
            for (Stretch stretch : outlines.get(i).stretches()) {
                for (Bezier piece : stretch.pieces()) {
                    addParts(piece, stretch.curve().id(), i);
                }
            }
        }
    }

    static List<Fault> among(List<Outline> outlines, double gap, Budget budget) {
        return new Contacts(outlines, gap, budget).find();
    }

    private void addParts(Bezier piece, String id, int outline) {
        Extents box = Extents.of(piece.points());
        if (box.diagonal() <= gap) {
            return;
        }
        if (piece.isMonotone()) {
            parts.add(new Part(piece, id, outline, partCounts[outline]++, box));
        } else {
            piece.split(0.5).forEach(half -> addParts(half, id, outline));
        }
    }

    private List<Fault> find() {
        BoxTree tree = new BoxTree(parts.stream().map(Part::box).toList());
        for (int i = 0; i < parts.size(); i++) {
            Part a = parts.get(i);
            for (int j : tree.near(a.box, gap)) {
                budget.check();
                Part b = parts.get(j);
                if (i < j) {
                    contact(a.piece, b.piece, joints(a, b)).ifPresent(place -> report(a, b, place));
                }
            }
        }
        return faults.values().stream().flatMap(List::stream).toList();
    }

    /** A contact at the end of a part is found from its neighbour too, and counts once. */
    private void report(Part a, Part b, Vec3 place) {
        List<String> ids = Stream.of(a.id, b.id).distinct().sorted().toList();
        List<Fault> known = faults.computeIfAbsent(ids, pair -> new ArrayList<>());
        Joint around = new Joint(place, closeFor(Math.max(a.box.diagonal(), b.box.diagonal())));
        if (known.stream().map(Fault::place).noneMatch(around::covers)) {
            known.add(new Fault(Fault.Kind.CROSSING, ids, place));
        }
    }

    private List<Joint> joints(Part a, Part b) {
        double radius = closeFor(Math.min(a.box.diagonal(), b.box.diagonal()));
        List<Joint> joints = new ArrayList<>();
        for (List<Part> order : List.of(List.of(a, b), List.of(b, a))) {
            Part first = order.get(0);
            if (a.outline == b.outline && (first.position + 1) % partCounts[a.outline] == order.get(1).position) {
                joints.add(new Joint(first.piece.end(), radius));
            }
        }
        return joints;
    }

    /** How far curves of some length may run within the gap of each other after they part at a tangent. */
    private double closeFor(double length) {
        return Math.max(4 * gap, Math.min(length / 2, 30 * Math.sqrt(gap) * Math.sqrt(length)));
    }

    private Optional<Vec3> contact(Bezier a, Bezier b, List<Joint> joints) {
        if (areParted(a, b) || areParted(b, a) || isWithin(a, joints) || isWithin(b, joints)) {
            return Optional.empty();
        }
        boolean firstIsThicker = a.thickness() > b.thickness();
        Bezier thicker = firstIsThicker ? a : b;
        Bezier thinner = firstIsThicker ? b : a;
        if (thicker.thickness() <= gap / 4) {
            return closePoints(a, b)
                    .filter(point -> joints.stream().noneMatch(joint -> joint.covers(point)))
                    .findFirst();
        }
        budget.check();
        List<Bezier> halves = thicker.split(0.5);
        return contact(halves.get(0), thinner, joints).or(() -> contact(halves.get(1), thinner, joints));
    }

    private static boolean isWithin(Bezier piece, List<Joint> joints) {
        return joints.stream().anyMatch(joint -> piece.points().allMatch(joint::covers));
    }

    /** Whether the hulls lie apart along or across the first one's chord. */
    private boolean areParted(Bezier a, Bezier b) {
        return Stream.of(a.heading(), Vec3.Z.cross(a.heading()))
                .anyMatch(axis -> a.range(a.start(), axis).gapTo(b.range(a.start(), axis)) > gap);
    }

    /** Where two chords cross, and where one lies on the other: at an end, or in the middle if they share both ends. */
    private Stream<Vec3> closePoints(Bezier a, Bezier b) {
        Vec3 heading = b.heading();
        double before = heading.cross(a.start().minus(b.start())).z();
        double after = heading.cross(a.end().minus(b.start())).z();
        Stream<Vec3> crossing = (before > 0) == (after > 0)
                ? Stream.empty()
                : Stream.of(a.start().plus(a.end().minus(a.start()).times(before / (before - after))));
        return Stream.concat(crossing, Stream.of(a.start(), a.end(), b.start(), b.end(), a.at(0.5)))
                .filter(point -> isOnChord(point, a) && isOnChord(point, b));
    }

    private boolean isOnChord(Vec3 point, Bezier piece) {
        Vec3 offset = point.minus(piece.start());
        double along =
                Math.max(0, Math.min(offset.dot(piece.heading()), piece.start().distanceTo(piece.end())));
        return offset.distanceTo(piece.heading().times(along)) <= gap;
    }
}
