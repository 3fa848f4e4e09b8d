package dev.bricard.kernel.autoconstrain;

import static dev.bricard.kernel.autoconstrain.Drawing.at;

import dev.bricard.kernel.autoconstrain.Drawing.Curve;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.figure.Arc;
import dev.bricard.kernel.figure.Centered;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Stroke;
import dev.bricard.kernel.linalg.DisjointSets;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Joins the points that are drawn together, nearest first, but never two that one curve needs apart. */
final class Coincidences {
    /** Each point is tried with this many neighbours, so that a heap of points does not cost its square. */
    private static final int MOST_NEIGHBOURS = 8;

    private record Pair(int first, int second, double gap) {}

    private final Drawing drawing;
    private final List<Point> places;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final DisjointSets groups;
    /** For the leader of each group, the places that it must not take in. */
    private final List<Set<Integer>> shunned = new ArrayList<>();

    private Coincidences(Drawing drawing) {
        this.drawing = drawing;
        places = drawing.onePerPlace(drawing.landmarks()).stream()
                .sorted(Comparator.comparingDouble(point -> at(point).x()))
                .toList();
        groups = new DisjointSets(places.size());
        for (Point place : places) {
            numbers.put(drawing.placeOf(place), numbers.size());
            shunned.add(new HashSet<>());
        }
        for (Curve<Stroke> stroke : drawing.all(Stroke.class)) {
            if (!(stroke.figure() instanceof Arc arc && arc.sweep().drawn() > Math.PI)) {
                keepApart(stroke.figure().start(), stroke.figure().end());
            }
        }
        for (Curve<Centered> curve : drawing.all(Centered.class)) {
            Point center = curve.figure().center();
            curve.figure().points().forEach(point -> keepApart(center, point));
        }
    }

    static List<Constraint> of(Drawing drawing, Budget budget) {
        return new Coincidences(drawing).join(budget);
    }

    private void keepApart(Point a, Point b) {
        Integer first = numbers.get(drawing.placeOf(a));
        Integer second = numbers.get(drawing.placeOf(b));
        if (first != null && second != null) {
            shunned.get(first).add(second);
            shunned.get(second).add(first);
        }
    }

    /** Centres come last. Where two arcs share both ends, it is then they that are found to be half implied. */
    private List<Constraint> join(Budget budget) {
        Set<String> centers = drawing.all(Centered.class).stream()
                .map(curve -> curve.figure().center().id())
                .collect(Collectors.toSet());
        List<Constraint> joined = new ArrayList<>();
        for (Pair pair : pairs(budget)) {
            int first = groups.find(pair.first);
            int second = groups.find(pair.second);
            if (first != second && shunned.get(first).stream().noneMatch(other -> groups.find(other) == second)) {
                groups.join(first, second);
                shunned.get(Math.min(first, second)).addAll(shunned.get(Math.max(first, second)));
                joined.add(Sieve.candidate(
                        Kind.COINCIDENT,
                        0,
                        places.get(pair.first).id(),
                        places.get(pair.second).id()));
            }
        }
        joined.sort(Comparator.comparing(each -> each.entities().stream().anyMatch(centers::contains)));
        return joined;
    }

    private List<Pair> pairs(Budget budget) {
        double tolerance = drawing.distanceTolerance();
        List<Pair> pairs = new ArrayList<>();
        for (int i = 0; i < places.size(); i++) {
            budget.check();
            List<Pair> near = new ArrayList<>();
            for (int j = i + 1;
                    j < places.size()
                            && at(places.get(j)).x() <= at(places.get(i)).x() + tolerance;
                    j++) {
                double gap = at(places.get(i)).distanceTo(at(places.get(j)));
                if (gap <= tolerance) {
                    near.add(new Pair(i, j, gap));
                }
            }
            near.stream()
                    .sorted(Comparator.comparingDouble(Pair::gap))
                    .limit(MOST_NEIGHBOURS)
                    .forEach(pairs::add);
        }
        pairs.sort(Comparator.comparingDouble(Pair::gap));
        return pairs;
    }
}
