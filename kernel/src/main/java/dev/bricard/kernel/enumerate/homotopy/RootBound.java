package dev.bricard.kernel.enumerate.homotopy;

import dev.bricard.kernel.enumerate.algebra.Polynomial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An upper bound on the number of isolated roots: the lesser of the total degree and a multihomogeneous Bézout number.
 *
 * <p>A point that occurs to the second degree only as x² + y² + z² is lifted to a paraboloid, which costs a factor of 2
 * and makes every distance linear in it. For a graph of distances the bound then counts orientations of the edges, as
 * in Bartzos, Emiris and Schicho.
 */
final class RootBound {
    /** Beyond this many partial assignments, the total degree has to do. */
    private static final int MOST_STATES = 50_000;

    private RootBound() {}

    /** A double, since it can be far beyond any count that could be reached. */
    static double of(Family family) {
        double totalDegree = 1;
        for (Polynomial shape : family.shapes()) {
            totalDegree *= shape.degreeIn(variable -> variable < family.size());
        }
        return Math.min(totalDegree, multihomogeneous(family));
    }

    private static double multihomogeneous(Family family) {
        List<Set<Integer>> groups = List.copyOf(IntStream.range(0, family.size())
                .boxed()
                .collect(Collectors.groupingBy(family.groups()::get, TreeMap::new, Collectors.toSet()))
                .values());
        List<Boolean> lifted = groups.stream()
                .map(group -> family.shapes().stream().anyMatch(shape -> shape.degreeIn(group::contains) > 1)
                        && family.shapes().stream().allMatch(shape -> isSpherical(shape, group)))
                .toList();
        // Each equation is given to one group, and each group takes as many as it has unknowns.
        Map<List<Integer>, Double> ways =
                Map.of(groups.stream().map(Set::size).toList(), Math.pow(2, Collections.frequency(lifted, true)));
        for (Polynomial shape : family.shapes()) {
            Map<List<Integer>, Double> next = new HashMap<>();
            for (int g = 0; g < groups.size(); g++) {
                int degree = shape.degreeIn(groups.get(g)::contains);
                give(ways, g, lifted.get(g) ? Math.min(1, degree) : degree, next);
            }
            if (next.size() > MOST_STATES) {
                return Double.POSITIVE_INFINITY;
            }
            ways = next;
        }
        return ways.values().stream().mapToDouble(count -> count).sum();
    }

    private static void give(Map<List<Integer>, Double> ways, int group, int degree, Map<List<Integer>, Double> next) {
        ways.forEach((room, count) -> {
            if (degree > 0 && room.get(group) > 0) {
                List<Integer> left = new ArrayList<>(room);
                left.set(group, room.get(group) - 1);
                next.merge(left, count * degree, Double::sum);
            }
        });
    }

    /** Whether all that is not linear in a group is a multiple of the sum of its squares. */
    private static boolean isSpherical(Polynomial shape, Set<Integer> group) {
        Polynomial curved = shape.filter(monomial -> monomial.degreeIn(group::contains) > 1);
        Polynomial squares =
                group.stream().map(Polynomial::variable).map(x -> x.times(x)).reduce(Polynomial.ZERO, Polynomial::plus);
        return curved.degree() == 0
                || curved.equals(squares.times(curved.terms().get(0).coefficient()));
    }
}
