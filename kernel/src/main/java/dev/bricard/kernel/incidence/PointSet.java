package dev.bricard.kernel.incidence;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable set of point numbers. */
final class PointSet implements Comparable<PointSet> {
    static final PointSet EMPTY = new PointSet(new long[0]);

    /** The last word is never 0, so equal sets have equal words. */
    private final long[] words;

    private PointSet(long[] words) {
        int length = words.length;
        while (length > 0 && words[length - 1] == 0) {
            length--;
        }
        this.words = length == words.length ? words : Arrays.copyOf(words, length);
    }

    static PointSet of(int... points) {
        int last = 0;
        for (int point : points) {
            last = Math.max(last, point);
        }
        long[] words = new long[last / Long.SIZE + 1];
        for (int point : points) {
            words[point / Long.SIZE] |= 1L << point;
        }
        return new PointSet(words);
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
        return words.length == 0;
    }

    int size() {
        return countIn(this);
    }

    boolean contains(int point) {
        return (word(point / Long.SIZE) & (1L << point)) != 0;
    }

    boolean containsAll(PointSet other) {
        for (int i = 0; i < other.words.length; i++) {
            if ((other.words[i] & ~word(i)) != 0) {
                return false;
            }
        }
        return true;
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
        int count = 0;
        for (int i = 0; i < words.length; i++) {
            count += Long.bitCount(words[i] & among.word(i) & ~except.word(i));
        }
        return count;
    }

    PointSet union(PointSet other) {
        long[] result = new long[Math.max(words.length, other.words.length)];
        for (int i = 0; i < result.length; i++) {
            result[i] = word(i) | other.word(i);
        }
        return new PointSet(result);
    }

    PointSet intersection(PointSet other) {
        long[] result = new long[words.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = words[i] & other.word(i);
        }
        return new PointSet(result);
    }

    PointSet minus(PointSet other) {
        long[] result = new long[words.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = words[i] & ~other.word(i);
        }
        return new PointSet(result);
    }

    /** The least point, or -1. */
    int first() {
        return after(-1);
    }

    /** The least point above the given one, or -1. */
    int after(int point) {
        long wanted = -1L << (point + 1);
        for (int i = (point + 1) / Long.SIZE; i < words.length; i++, wanted = -1L) {
            if ((words[i] & wanted) != 0) {
                return i * Long.SIZE + Long.numberOfTrailingZeros(words[i] & wanted);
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
        return index < words.length ? words[index] : 0;
    }

    @Override
    public int compareTo(PointSet other) {
        return Arrays.compareUnsigned(words, other.words);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PointSet set && Arrays.equals(words, set.words);
    }

    /** Mixed well, since sums of bit masks collide all the time. */
    @Override
    public int hashCode() {
        long hash = 0;
        for (long word : words) {
            hash = (hash ^ word) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return Long.hashCode(hash * 0x9E3779B97F4A7C15L);
    }

    @Override
    public String toString() {
        return Arrays.toString(toArray());
    }
}
