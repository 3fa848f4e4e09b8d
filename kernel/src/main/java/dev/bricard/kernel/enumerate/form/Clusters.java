package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RowSpace;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds sets of points that their own distances make rigid. Such a set can be built by itself and then moved into
 * place as one piece, which turns one large system into two small ones.
 *
 * <p>Rigidity is the rank of the distances at a random figure. Counting them would be wrong in space.
 */
final class Clusters {
    private final int dimension;
    private final List<List<String>> bars;
    private final SplittableRandom random = new SplittableRandom(1);

    private Clusters(Outline outline) {
        dimension = outline.sketch.dimension();
        bars = outline.constraints().stream()
                .map(outline::barOf)
                .filter(bar -> !bar.isEmpty())
                .toList();
    }

    /** Disjoint clusters among some places, each starting with an edge, or in space a triangle. */
    static List<List<String>> among(Outline outline, List<String> places) {
        Clusters clusters = new Clusters(outline);
        List<List<String>> found = new ArrayList<>();
        List<String> left = new ArrayList<>(places);
        for (var next = clusters.largest(left); next.isPresent(); next = clusters.largest(left)) {
            found.add(next.get());
            left.removeAll(next.get());
        }
        return found;
    }

    private Optional<List<String>> largest(List<String> places) {
        double[] figure = Vectors.random(dimension * places.size(), 1, random);
        double[] flex = stiffness(places, figure).nullPart(Vectors.random(figure.length, 1, random));
        List<String> best = List.of();
        for (List<String> seed : seeds(places)) {
            if (best.containsAll(seed)) {
                continue;
            }
            Stream<String> carried = places.stream()
                    .filter(place -> seed.stream()
                            .allMatch(held -> Math.abs(Vectors.dot(flex, row(places, figure, held, place))) < 1e-8));
            List<String> cluster =
                    Stream.concat(seed.stream(), carried).distinct().toList();
            best = cluster.size() > best.size() && isRigid(cluster) ? cluster : best;
        }
        // A triangle or a tetrahedron has no more unknowns than its pose would.
        return best.size() > dimension + 1 ? Optional.of(best) : Optional.empty();
    }

    private List<List<String>> seeds(List<String> places) {
        List<List<String>> inside = bars.stream().filter(places::containsAll).toList();
        if (dimension == 2) {
            return inside;
        }
        Set<Set<String>> tied = inside.stream().map(Set::copyOf).collect(Collectors.toSet());
        return inside.stream()
                .flatMap(bar -> places.stream()
                        .filter(apex ->
                                !bar.contains(apex) && bar.stream().allMatch(end -> tied.contains(Set.of(end, apex))))
                        .map(apex -> List.of(bar.get(0), bar.get(1), apex)))
                .toList();
    }

    private boolean isRigid(List<String> places) {
        int freedoms = dimension * places.size();
        return stiffness(places, Vectors.random(freedoms, 1, random)).rank()
                == freedoms - dimension * (dimension + 1) / 2;
    }

    private RowSpace stiffness(List<String> places, double[] figure) {
        RowSpace span = new RowSpace(figure.length, Projection.RANK_TOLERANCE);
        bars.stream().filter(places::containsAll).forEach(bar -> span.add(row(places, figure, bar.get(0), bar.get(1))));
        return span;
    }

    /** The gradient of the squared distance between two places. */
    private double[] row(List<String> places, double[] figure, String first, String second) {
        int a = dimension * places.indexOf(first);
        int b = dimension * places.indexOf(second);
        double[] row = new double[figure.length];
        for (int axis = 0; axis < dimension; axis++) {
            row[a + axis] = figure[a + axis] - figure[b + axis];
            row[b + axis] = -row[a + axis];
        }
        return row;
    }
}
