package dev.bricard.kernel.interval;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A closed box with sides along the axes, in any dimension. Immutable. */
public final class Box {
    /** The lower and then the upper bound of each axis in turn. */
    private final double[] bounds;

    private Box(double[] bounds) {
        this.bounds = bounds;
    }

    public static Box of(int dimension, IntFunction<Interval> sides) {
        double[] bounds = new double[2 * dimension];
        for (int axis = 0; axis < dimension; axis++) {
            Interval side = sides.apply(axis);
            bounds[2 * axis] = side.lo();
            bounds[2 * axis + 1] = side.hi();
        }
        return new Box(bounds);
    }

    public static Box of(Interval... sides) {
        return of(sides.length, axis -> sides[axis]);
    }

    public static Box point(double... coordinates) {
        return of(coordinates.length, axis -> Interval.of(coordinates[axis]));
    }

    public int dimension() {
        return bounds.length / 2;
    }

    public double lo(int axis) {
        return bounds[2 * axis];
    }

    public double hi(int axis) {
        return bounds[2 * axis + 1];
    }

    public double mid(int axis) {
        return side(axis).mid();
    }

    public double width(int axis) {
        return hi(axis) - lo(axis);
    }

    public Interval side(int axis) {
        return new Interval(lo(axis), hi(axis));
    }

    public List<Interval> sides() {
        return IntStream.range(0, dimension()).mapToObj(this::side).toList();
    }

    public double longestSide() {
        double longest = 0;
        for (int axis = 0; axis < dimension(); axis++) {
            longest = Math.max(longest, width(axis));
        }
        return longest;
    }

    /** Encloses half the exact width of one side. */
    public Interval radius(int axis) {
        return new Interval(
                Outward.mulDown(0.5, Outward.addDown(hi(axis), -lo(axis))),
                Outward.mulUp(0.5, Outward.addUp(hi(axis), -lo(axis))));
    }

    /** A tiny box that holds the exact centre. */
    public Box centre() {
        double[] centre = new double[bounds.length];
        for (int i = 0; i < bounds.length; i += 2) {
            double mid = 0.5 * bounds[i] + 0.5 * bounds[i + 1];
            double error = mid == 0 ? Double.MIN_NORMAL : 2 * Math.ulp(mid);
            centre[i] = Math.max(bounds[i], mid - error);
            centre[i + 1] = Math.min(bounds[i + 1], mid + error);
        }
        return new Box(centre);
    }

    public Interval volume() {
        double least = 1;
        double most = 1;
        for (int axis = 0; axis < dimension(); axis++) {
            least = Outward.mulDown(least, Outward.addDown(hi(axis), -lo(axis)));
            most = Outward.mulUp(most, Outward.addUp(hi(axis), -lo(axis)));
        }
        return new Interval(Math.max(0, least), most);
    }

    public boolean isEmpty() {
        for (int axis = 0; axis < dimension(); axis++) {
            if (lo(axis) > hi(axis)) {
                return true;
            }
        }
        return false;
    }

    public boolean isBounded() {
        for (int axis = 0; axis < dimension(); axis++) {
            if (lo(axis) == Double.NEGATIVE_INFINITY || hi(axis) == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }

    public boolean contains(Box other) {
        return IntStream.range(0, dimension()).allMatch(axis -> side(axis).contains(other.side(axis)));
    }

    public Box intersect(Box other) {
        return of(dimension(), axis -> side(axis).intersect(other.side(axis)));
    }

    public Box hull(Box other) {
        return of(dimension(), axis -> side(axis).hull(other.side(axis)));
    }

    public Box with(int axis, Interval side) {
        double[] changed = bounds.clone();
        changed[2 * axis] = side.lo();
        changed[2 * axis + 1] = side.hi();
        return new Box(changed);
    }

    /** Whether there is a double strictly inside this side to split it at. */
    public boolean canSplit(int axis) {
        double mid = mid(axis);
        return lo(axis) < mid && mid < hi(axis);
    }

    public List<Box> halves(int axis) {
        double mid = mid(axis);
        return List.of(with(axis, new Interval(lo(axis), mid)), with(axis, new Interval(mid, hi(axis))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Box box && Arrays.equals(bounds, box.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return sides().toString();
    }
}
