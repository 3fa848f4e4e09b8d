package dev.bricard.kernel.incidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of point numbers. The first 64 are kept apart, since the blocks that cost most have no more. */
final class PointSet implements Comparable<PointSet> {
    private static final long[] NO_WORDS = {};

    static final PointSet EMPTY = new PointSet(0, NO_WORDS);

    private final long low;
    /** The last word is never 0, so equal sets have equal words. */
    private final long[] high;

    private PointSet(long low, long[] high) {
        this.low = low;
        this.high = high;
    }

    static PointSet of(int... points) {
        int last = 0;
        for (int point : points) {
            last = Math.max(last, point);
        }
        long low = 0;
        long[] high = last < Long.SIZE ? NO_WORDS : new long[last / Long.SIZE];
        for (int point : points) {
            if (point < Long.SIZE) {
                low |= 1L << point;
            } else {
                high[point / Long.SIZE - 1] |= 1L << point;
            }
        }
        return new PointSet(low, high);
    }

    static PointSet of(IntStream points) {
        return of(points.toArray());
    }

    static PointSet of(List<Integer> points) {
        return of(points.stream().mapToInt(Integer::intValue));
    }

    static PointSet below(int count) {
        return of(IntStream.range(0, count));
    }

    boolean isEmpty() {
        return low == 0 && high.length == 0;
    }

    int size() {
        return countIn(this);
    }

    boolean contains(int point) {
        return (word(point / Long.SIZE) & (1L << point)) != 0;
    }

    boolean containsAll(PointSet other) {
        return other.countIn(other, this) == 0;
    }

    boolean meets(PointSet other) {
        return countIn(other) > 0;
    }

    /** How many of these points the other set has. */
    int countIn(PointSet other) {
        return countIn(other, EMPTY);
    }

    /** How many of these points one set has and another has not. */
    int countIn(PointSet among, PointSet except) {
        int count = Long.bitCount(low & among.low & ~except.low);
        for (int i = 1; i <= high.length; i++) {
            count += Long.bitCount(word(i) & among.word(i) & ~except.word(i));
        }
        return count;
    }

    PointSet union(PointSet other) {
        return new PointSet(low | other.low, highWith(other, (a, b) -> a | b));
    }

    PointSet intersection(PointSet other) {
        return new PointSet(low & other.low, highWith(other, (a, b) -> a & b));
    }

    PointSet minus(PointSet other) {
        return new PointSet(low & ~other.low, highWith(other, (a, b) -> a & ~b));
    }

    private long[] highWith(PointSet other, LongBinaryOperator operation) {
        int length = Math.max(high.length, other.high.length);
        while (length > 0 && operation.applyAsLong(word(length), other.word(length)) == 0) {
            length--;
        }
        long[] words = length == 0 ? NO_WORDS : new long[length];
        for (int i = 1; i <= length; i++) {
            words[i - 1] = operation.applyAsLong(word(i), other.word(i));
        }
        return words;
    }

    /** The least point, or -1. */
    int first() {
        return after(-1);
    }

    /** The least point above the given one, or -1. */
    int after(int point) {
        long wanted = -1L << (point + 1);
        for (int i = (point + 1) / Long.SIZE; i <= high.length; i++, wanted = -1L) {
            if ((word(i) & wanted) != 0) {
                return i * Long.SIZE + Long.numberOfTrailingZeros(word(i) & wanted);
            }
        }
        return -1;
    }

    /** The points in rising order. */
    int[] toArray() {
        int[] points = new int[size()];
        for (int i = 0, point = first(); point >= 0; point = after(point)) {
            points[i++] = point;
        }
        return points;
    }

    IntStream stream() {
        return Arrays.stream(toArray());
    }

    PointSet map(IntUnaryOperator renumbering) {
        return of(stream().map(renumbering));
    }

    private long word(int index) {
        return index == 0 ? low : index <= high.length ? high[index - 1] : 0;
    }

    @Override
    public int compareTo(PointSet other) {
        return low != other.low ? Long.compareUnsigned(low, other.low) : Arrays.compareUnsigned(high, other.high);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointSet set && low == set.low && Arrays.equals(high, set.high);
    }

    /** Mixed well, since sums of bit masks collide all the time. */
    @Override
    public int hashCode() {
        return Long.hashCode((31 * low + Arrays.hashCode(high)) * 0x9E3779B97F4A7C15L);
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
