package dev.bricard.kernel.autoconstrain;

import static dev.bricard.kernel.autoconstrain.Drawing.at;

import dev.bricard.kernel.autoconstrain.Drawing.Curve;
import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Round;
import dev.bricard.kernel.figure.Segment;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Directions, sizes and coordinates that nearly agree. */
final class Likenesses {
    /** However wide the tolerance, two sizes that differ by more than this share are not meant to be equal. */
    private static final double UNLIKE = 0.1;

    private Likenesses() {}

    static List<Constraint> levels(Drawing drawing) {
        return segments(drawing).stream()
                .filter(segment -> tilt(segment) <= drawing.angleTolerance(length(segment)))
                .sorted(Comparator.comparingDouble(Likenesses::tilt))
                .map(segment -> {
                    Vec3 chord = segment.figure().chord().drawn();
                    Kind kind = Math.abs(chord.x()) > Math.abs(chord.y()) ? Kind.HORIZONTAL : Kind.VERTICAL;
                    return Sieve.candidate(kind, 0, segment.id());
                })
                .toList();
    }

    /** Each segment is made parallel or square to the longest that is nearly so. */
    static List<Constraint> bearings(Drawing drawing) {
        List<Curve<Segment>> segments = segments(drawing);
        double cut = middleOfWidestGap(segments);
        List<Constraint> found = new ArrayList<>();
        for (List<Curve<Segment>> run : runs(
                segments,
                segment -> quarter(heading(segment) - cut),
                segment -> drawing.angleTolerance(length(segment)))) {
            run.sort(Comparator.comparingDouble(segment -> -length(segment)));
            Curve<Segment> leader = run.get(0);
            Curve<Segment> across = null;
            for (Curve<Segment> other : run.subList(1, run.size())) {
                boolean isAlong = Math.abs(Math.cos(heading(other) - heading(leader))) > 0.5;
                if (isAlong || across != null) {
                    found.add(Sieve.candidate(
                            Kind.PARALLEL, 0, isAlong || across == null ? leader.id() : across.id(), other.id()));
                } else {
                    across = other;
                    found.add(Sieve.candidate(Kind.PERPENDICULAR, 0, leader.id(), other.id()));
                }
            }
        }
        return found;
    }

    static List<Constraint> equalRadii(Drawing drawing) {
        return equal(
                drawing,
                drawing.all(Round.class),
                round -> round.figure().radius().drawn());
    }

    static List<Constraint> equalLengths(Drawing drawing) {
        return equal(drawing, segments(drawing), Likenesses::length);
    }

    /** Points that are level with each other, or one above the other, from neighbour to neighbour. */
    static List<Constraint> alignments(Drawing drawing) {
        List<Point> places = drawing.onePerPlace(drawing.landmarks());
        List<Constraint> found = new ArrayList<>();
        for (Kind kind : List.of(Kind.HORIZONTAL, Kind.VERTICAL)) {
            int along = kind == Kind.HORIZONTAL ? 0 : 1;
            for (List<Point> run :
                    runs(places, place -> at(place).get(1 - along), place -> drawing.distanceTolerance())) {
                run.sort(Comparator.comparingDouble(place -> at(place).get(along)));
                for (int i = 1; i < run.size(); i++) {
                    Vec3 way = at(run.get(i)).minus(at(run.get(i - 1)));
                    double allowed = drawing.noise() + drawing.angleTolerance() * way.get(along);
                    if (Math.abs(way.get(1 - along)) <= allowed) {
                        found.add(Sieve.candidate(
                                kind, 0, run.get(i - 1).id(), run.get(i).id()));
                    }
                }
            }
        }
        return found;
    }

    private static <F extends Figure> List<Constraint> equal(
            Drawing drawing, List<Curve<F>> curves, ToDoubleFunction<Curve<F>> size) {
        ToDoubleFunction<Curve<F>> tolerance =
                curve -> Math.min(drawing.distanceTolerance(), UNLIKE * size.applyAsDouble(curve));
        return runs(curves, size, tolerance).stream()
                .flatMap(run -> run.stream()
                        .skip(1)
                        .map(other -> Sieve.candidate(Kind.EQUAL, 0, run.get(0).id(), other.id())))
                .toList();
    }

    /** Groups whose values are each within a tolerance of the least. */
    private static <T> List<List<T>> runs(List<T> items, ToDoubleFunction<T> value, ToDoubleFunction<T> tolerance) {
        List<List<T>> runs = new ArrayList<>();
        double least = Double.NEGATIVE_INFINITY;
        for (T item : items.stream().sorted(Comparator.comparingDouble(value)).toList()) {
            if (value.applyAsDouble(item) - least > tolerance.applyAsDouble(item)) {
                least = value.applyAsDouble(item);
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(item);
        }
        return runs;
    }

    /** Headings repeat after a right angle. Counted from here, no group of them is cut in two. */
    private static double middleOfWidestGap(List<Curve<Segment>> segments) {
        double[] headings = segments.stream()
                .mapToDouble(segment -> quarter(heading(segment)))
                .sorted()
                .toArray();
        double middle = 0;
        double widest = 0;
        for (int i = 0; i < headings.length; i++) {
            double gap = headings[i] - (i == 0 ? headings[headings.length - 1] - Math.PI / 2 : headings[i - 1]);
            if (gap > widest) {
                widest = gap;
                middle = headings[i] - gap / 2;
            }
        }
        return middle;
    }

    /** Those that are long enough to have a direction. */
    static List<Curve<Segment>> segments(Drawing drawing) {
        return drawing.all(Segment.class).stream()
                .filter(segment -> length(segment) > drawing.noise())
                .toList();
    }

    static double length(Curve<Segment> segment) {
        return segment.figure().chord().drawn().norm();
    }

    static double heading(Curve<Segment> segment) {
        Vec3 chord = segment.figure().chord().drawn();
        return Math.atan2(chord.y(), chord.x());
    }

    /** The angle to the nearest axis. */
    static double tilt(Curve<Segment> segment) {
        return Math.abs(Math.IEEEremainder(heading(segment), Math.PI / 2));
    }

    private static double quarter(double angle) {
        return angle - Math.PI / 2 * Math.floor(angle / (Math.PI / 2));
    }
}
