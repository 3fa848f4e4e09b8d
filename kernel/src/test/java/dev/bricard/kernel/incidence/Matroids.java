package dev.bricard.kernel.incidence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The oracle's catalogue: every way for up to 7 points to lie, with the rank of each subset and the dimension of the
 * family. It shares nothing with the code under test, and computes exactly, modulo a prime.
 *
 * <p>A figure of n points is one of n - 1, and a random point where some of its spans meet, in any numbering.
 */
final class Matroids {
    static final int MOST_POINTS = 7;

    private static final long PRIME = Integer.MAX_VALUE;

    /** @param ranks a character for each subset of the points, as a bit mask: 1 more than its affine dimension */
    record Matroid(String ranks, int freedom) {
        int rank(int subset) {
            return ranks.charAt(subset) - 1;
        }

        boolean isSpecialCaseOf(Matroid other) {
            int subset = 0;
            while (subset < ranks.length() && rank(subset) <= other.rank(subset)) {
                subset++;
            }
            return subset == ranks.length();
        }
    }

    private record Figure(List<long[]> points, int freedom) {}

    private final Random random = new Random(1);
    private final List<long[]> space = new ArrayList<>();
    private final List<Map<String, Matroid>> byCount = new ArrayList<>();

    Matroids(int dimension) {
        for (int axis = 0; axis <= dimension; axis++) {
            space.add(new long[dimension + 1]);
            space.get(axis)[axis] = 1;
        }
        byCount.add(Map.of("\0", new Matroid("\0", 0)));
        List<Figure> shapes = List.of(new Figure(List.of(), 0));
        for (int count = 1; count <= MOST_POINTS; count++) {
            shapes = grow(shapes, renumberings(count));
        }
    }

    /** By their ranks. */
    Map<String, Matroid> on(int count) {
        return byCount.get(count);
    }

    /** Lists every matroid on one more point, and returns a figure for each of their shapes. */
    private List<Figure> grow(List<Figure> shapes, List<int[]> renumberings) {
        Map<String, Matroid> all = new LinkedHashMap<>();
        List<Figure> grown = new ArrayList<>();
        for (Figure figure :
                shapes.stream().flatMap(shape -> extensions(shape).stream()).toList()) {
            List<List<long[]>> spans = equationsOfSpans(figure.points);
            char[] ranks = new char[spans.size()];
            for (int subset = 0; subset < ranks.length; subset++) {
                ranks[subset] = (char) (space.size() - spans.get(subset).size());
            }
            if (!all.containsKey(new String(ranks))) {
                grown.add(figure);
                char[] moved = new char[ranks.length];
                for (int[] image : renumberings) {
                    for (int subset = 0; subset < ranks.length; subset++) {
                        moved[image[subset]] = ranks[subset];
                    }
                    all.computeIfAbsent(new String(moved), key -> new Matroid(key, figure.freedom));
                }
            }
        }
        byCount.add(all);
        return grown;
    }

    private List<Figure> extensions(Figure figure) {
        List<List<long[]>> all = equationsOfSpans(figure.points);
        List<List<long[]>> spans = IntStream.range(1, all.size())
                .filter(subset -> Integer.bitCount(subset) < space.size())
                .mapToObj(all::get)
                .toList();
        List<Figure> extensions = new ArrayList<>();
        Set<BitSet> seen = new HashSet<>();
        Deque<List<long[]>> loci = new ArrayDeque<>(List.of(space));
        while (!loci.isEmpty()) {
            List<long[]> locus = loci.pop();
            long[] point = new long[space.size()];
            for (long[] vector : locus) {
                point = combination(1, point, random.nextLong(PRIME), vector);
            }
            if (!locus.isEmpty() && seen.add(spansThrough(point, spans))) {
                List<long[]> points = new ArrayList<>(figure.points);
                points.add(point);
                extensions.add(new Figure(points, figure.freedom + locus.size() - 1));
                spans.forEach(span -> loci.add(span.stream().reduce(locus, Matroids::cut, (a, b) -> a)));
            }
        }
        return extensions;
    }

    private static BitSet spansThrough(long[] point, List<List<long[]>> spans) {
        BitSet through = new BitSet();
        for (int i = 0; i < spans.size(); i++) {
            through.set(i);
            for (long[] equation : spans.get(i)) {
                through.set(i, through.get(i) && dot(equation, point) == 0);
            }
        }
        return through;
    }

    private List<List<long[]>> equationsOfSpans(List<long[]> points) {
        List<List<long[]>> spans = new ArrayList<>(List.of(space));
        for (long[] point : points) {
            List.copyOf(spans).forEach(span -> spans.add(cut(span, point)));
        }
        return spans;
    }

    /** A basis of the part of a subspace that is at right angles to a vector. */
    private static List<long[]> cut(List<long[]> basis, long[] normal) {
        List<long[]> rest = new ArrayList<>();
        long[] pivot = {};
        for (long[] vector : basis) {
            long height = dot(vector, normal);
            if (height == 0) {
                rest.add(vector);
            } else if (pivot.length == 0) {
                pivot = vector;
            } else {
                rest.add(combination(dot(pivot, normal), vector, PRIME - height, pivot));
            }
        }
        return rest;
    }

    private static long dot(long[] a, long[] b) {
        long sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum = (sum + a[i] * b[i]) % PRIME;
        }
        return sum;
    }

    private static long[] combination(long s, long[] a, long t, long[] b) {
        long[] sum = new long[a.length];
        Arrays.setAll(sum, i -> (s * a[i] + t * b[i]) % PRIME);
        return sum;
    }

    /** For each permutation of the points, the image of each subset. */
    private static List<int[]> renumberings(int count) {
        List<int[]> partial = List.of(new int[] {0});
        for (int point = 0; point < count; point++) {
            List<int[]> longer = new ArrayList<>();
            for (int[] images : partial) {
                for (int target = 1; target < 1 << count; target <<= 1) {
                    if ((images[images.length - 1] & target) == 0) {
                        int[] next = Arrays.copyOf(images, 2 * images.length);
                        for (int subset = 0; subset < images.length; subset++) {
                            next[images.length + subset] = images[subset] | target;
                        }
                        longer.add(next);
                    }
                }
            }
            partial = longer;
        }
        return partial;
    }
}
