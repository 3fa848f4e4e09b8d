package dev.bricard.kernel.incidence;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.incidence.Matroids.Matroid;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares the findings on random sets of up to 7 points with a search through every matroid. */
class OracleTest {
    private static final Map<Integer, Matroids> CATALOGUES = Map.of(2, new Matroids(2), 3, new Matroids(3));
    private static final List<Kind> BY_RANK = List.of(Kind.COINCIDENT, Kind.COLLINEAR, Kind.COPLANAR);
    private static final int TRIALS = 400;

    @Test
    void theCatalogueHasEveryRealMatroid() {
        // Labelled matroids on 7 elements by rank, of which the 30 Fano planes and their duals have no real figure.
        assertThat(withLoops(catalogue(2))).isEqualTo(1 + 127 + 4012 + 33442 - 30);
        assertThat(withLoops(catalogue(3))).isEqualTo(1 + 127 + 4012 + 33442 + 33442 - 60);
    }

    private static int withLoops(Matroids catalogue) {
        return IntStream.range(0, 1 << Matroids.MOST_POINTS)
                .map(kept -> catalogue.on(Integer.bitCount(kept)).size())
                .sum();
    }

    @Test
    void findingsAgreeWithTheCatalogue() {
        List<String> faults = new ArrayList<>();
        int degenerate = 0;
        int implying = 0;
        for (int seed = 0; seed < TRIALS; seed++) {
            Sketch sketch = randomSketch(new Random(seed * 0x9E3779B97F4A7C15L));
            Findings findings = Degeneracies.find(sketch, seed, Budget.unlimited(), Progress.ignored());
            String name = "seed " + seed + ", " + sketch.dimension() + "D "
                    + sketch.constraints().stream().map(Constraint::id).toList();
            new Judge(sketch, findings).fault().ifPresent(fault -> faults.add(name + ": " + fault));
            degenerate += findings.degeneracies().isEmpty() ? 0 : 1;
            implying += findings.implied().isEmpty() ? 0 : 1;
        }
        assertThat(faults).isEmpty();
        assertThat(degenerate).isGreaterThan(TRIALS / 20);
        assertThat(implying).isGreaterThan(TRIALS / 3);
    }

    private static Matroids catalogue(int dimension) {
        return Objects.requireNonNull(CATALOGUES.get(dimension));
    }

    /** Points a to g, incidences that favour the first few, and lengths as drawn, so that each triangle is proper. */
    static Sketch randomSketch(Random random) {
        int dimension = 2 + random.nextInt(2);
        int count = Math.min(Matroids.MOST_POINTS, dimension + 2 + random.nextInt(6));
        // Round a circle, so that the drawing is in no special position that could pass for the one meant.
        List<Vec3> places = IntStream.range(0, count)
                .mapToDouble(i -> 2 * Math.PI * (i + random.nextDouble(0.2)) / count)
                .mapToObj(angle -> new Vec3(Math.cos(angle), Math.sin(angle), (dimension - 2) * random.nextDouble()))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(places, random);
        List<Constraint> constraints = new ArrayList<>();
        double favour = random.nextDouble(1.2);
        for (int i = 2 + random.nextInt(5); i > 0; i--) {
            int rank = random.nextInt(20) == 0 ? 0 : dimension == 2 || random.nextInt(4) == 0 ? 1 : 2;
            int size = rank + 2 + (rank > 0 && random.nextInt(8) == 0 ? 1 : 0);
            constraints.add(constraint(BY_RANK.get(rank), pick(size, count, favour, random), 0));
        }
        List<String> tied = constraints.stream()
                .filter(constraint -> constraint.kind() == Kind.COINCIDENT)
                .flatMap(constraint -> constraint.entities().stream())
                .toList();
        for (int i = random.nextInt(10); i > 0; i--) {
            List<Integer> ends = pick(2, count, 0, random);
            if (ends.stream().map(OracleTest::name).anyMatch(tied::contains)) {
                continue;
            }
            constraints.add(
                    constraint(Kind.DISTANCE, ends, places.get(ends.get(0)).distanceTo(places.get(ends.get(1)))));
        }
        return new Sketch(
                dimension,
                IntStream.range(0, count)
                        .mapToObj(i -> new Entity(name(i), new Shape.Point(places.get(i))))
                        .toList(),
                constraints.stream().distinct().toList());
    }

    private static List<Integer> pick(int size, int count, double favour, Random random) {
        double[] luck = IntStream.range(0, count)
                .mapToDouble(point -> random.nextDouble() + (point < size - 1 ? 0 : favour))
                .toArray();
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> luck[point]))
                .limit(size)
                .sorted()
                .toList();
    }

    private static Constraint constraint(Kind kind, List<Integer> points, double value) {
        List<String> ids = points.stream().map(OracleTest::name).toList();
        return new Constraint(kind.jsonName() + " " + String.join("", ids), kind, ids, value);
    }

    private static String name(int point) {
        return Character.toString('a' + point);
    }

    private static int subset(List<String> points) {
        return points.stream().mapToInt(id -> 1 << (id.charAt(0) - 'a')).sum();
    }

    private static boolean holds(Incidence flat, Matroid matroid) {
        return matroid.rank(subset(flat.points())) <= flat.rank();
    }

    static final class Judge {
        private final Sketch sketch;
        private final Findings findings;
        private final int subsets;
        private final int[] pairs;
        private final int[] triples;
        private final Map<String, Matroid> all;
        private final List<Matroid> possible;

        Judge(Sketch sketch, Findings findings) {
            this.sketch = sketch;
            this.findings = findings;
            subsets = 1 << sketch.entities().size();
            pairs = IntStream.range(0, subsets)
                    .filter(subset -> Integer.bitCount(subset) == 2)
                    .toArray();
            triples = IntStream.range(0, subsets)
                    .filter(subset -> Integer.bitCount(subset) == 3)
                    .toArray();
            all = catalogue(sketch.dimension()).on(sketch.entities().size());
            int[] simplices =
                    IntStream.range(1, subsets).filter(this::isMeasuredSimplex).toArray();
            possible = meeting(stated(sketch.constraints()));
            for (int simplex : simplices) {
                possible.removeIf(matroid -> matroid.rank(simplex) < Integer.bitCount(simplex) - 1);
            }
        }

        private static List<Incidence> stated(List<Constraint> constraints) {
            return constraints.stream()
                    .filter(constraint -> constraint.kind() != Kind.DISTANCE)
                    .map(constraint -> new Incidence(constraint.entities(), BY_RANK.indexOf(constraint.kind())))
                    .toList();
        }

        private List<Matroid> meeting(List<Incidence> flats) {
            List<Matroid> left = new ArrayList<>(all.values());
            for (Incidence flat : flats) {
                int subset = subset(flat.points());
                left.removeIf(matroid -> matroid.rank(subset) > flat.rank());
            }
            return left;
        }

        private boolean isMeasuredSimplex(int corners) {
            int count = Integer.bitCount(corners);
            long edges = sketch.constraints().stream()
                    .filter(c -> c.kind() == Kind.DISTANCE && (subset(c.entities()) & ~corners) == 0)
                    .count();
            return count > 1 && count <= sketch.dimension() + 1 && edges == count * (count - 1) / 2;
        }

        /** The findings must be right for one of the matroids that tie for general position. */
        Optional<String> fault() {
            if (!findings.isComplete()) {
                return Optional.of(findings.shortfall());
            }
            if (possible.isEmpty()) {
                return findings.degeneracies().stream().findFirst().map(found -> "impossible: " + found);
            }
            Map<Long, List<Matroid>> bySpecialness =
                    possible.stream().collect(Collectors.groupingBy(this::specialness));
            List<Matroid> least = Objects.requireNonNull(bySpecialness.get(Collections.min(bySpecialness.keySet())));
            List<List<String>> faults = maximal(least, (special, other) -> true).stream()
                    .map(this::faultsIfGeneral)
                    .toList();
            return faults.contains(List.of()) ? Optional.empty() : Optional.of(faults.toString());
        }

        /** Those that are no special case of another that also outdoes them. */
        private static List<Matroid> maximal(List<Matroid> some, BiPredicate<Matroid, Matroid> isOutdone) {
            BiPredicate<Matroid, Matroid> isBelow = isOutdone.and(Matroid::isSpecialCaseOf);
            List<Matroid> kept = new ArrayList<>();
            for (Matroid matroid : some) {
                if (kept.stream().noneMatch(other -> isBelow.test(matroid, other))) {
                    kept.removeIf(other -> isBelow.test(other, matroid));
                    kept.add(matroid);
                }
            }
            return kept;
        }

        /** Lost places weigh most, and then triples of places in line. */
        private long specialness(Matroid matroid) {
            int lost = 0;
            for (int pair : pairs) {
                lost |= matroid.rank(pair) == 0 ? Integer.highestOneBit(pair) : 0;
            }
            long sum = (long) subsets * Integer.bitCount(lost);
            for (int triple : triples) {
                sum += (triple & lost) == 0 && matroid.rank(triple) == 1 ? 1 : 0;
            }
            return sum;
        }

        private List<String> faultsIfGeneral(Matroid general) {
            List<String> faults = new ArrayList<>();
            judgeImplied(general, faults);
            List<Matroid> larger = possible.stream()
                    .filter(matroid -> matroid.freedom() > general.freedom())
                    .toList();
            List<Matroid> maximal = maximal(larger, (special, other) -> special.freedom() <= other.freedom());
            for (Degeneracy found : findings.degeneracies()) {
                Matroid shown = all.get(ranksOf(found.witness()));
                List<Degeneracy> others = new ArrayList<>(findings.degeneracies());
                others.remove(found);
                if (shown == null
                        || !maximal.contains(shown)
                        || shown.freedom() - general.freedom() != found.extraFreedom()
                        || !found.flats().stream().allMatch(flat -> holds(flat, shown) && !holds(flat, general))) {
                    faults.add("false: " + found.explanation());
                } else if (accountFor(others, shown, found.extraFreedom())) {
                    faults.add("needless: " + found.explanation());
                } else if (Degeneracies.near(Figures.drawnAt(sketch, found.witness()), Budget.unlimited()).stream()
                        .noneMatch(warning -> warning.gap() == 0)) {
                    faults.add("no warning: " + found.explanation());
                }
            }
            maximal.stream()
                    .filter(matroid ->
                            !accountFor(findings.degeneracies(), matroid, matroid.freedom() - general.freedom()))
                    .forEach(matroid -> faults.add("missing a position with " + circuits(matroid)));
            return faults;
        }

        /** Whether a family is in a position with as much freedom, or in several whose freedoms add up to its own. */
        private static boolean accountFor(List<Degeneracy> positions, Matroid matroid, int extraFreedom) {
            int sums = 1;
            for (Degeneracy position : positions) {
                if (position.flats().stream().allMatch(flat -> holds(flat, matroid))) {
                    sums |= sums << Math.min(position.extraFreedom(), extraFreedom);
                }
            }
            return (sums >> extraFreedom & 1) == 1;
        }

        private void judgeImplied(Matroid general, List<String> faults) {
            List<Incidence> known = new ArrayList<>(stated(sketch.constraints()));
            for (Implied implied : findings.implied()) {
                List<Constraint> causes = sketch.constraints().stream()
                        .filter(constraint -> implied.constraints().contains(constraint.id()))
                        .toList();
                if (!holds(implied.incidence(), general) || known.contains(implied.incidence())) {
                    faults.add("false or stated: " + implied.explanation());
                } else if (implied.basis() == Implied.Basis.DERIVED
                        && meeting(stated(causes)).stream()
                                .anyMatch(other ->
                                        !holds(implied.incidence(), other) && general.isSpecialCaseOf(other))) {
                    faults.add("does not follow: " + implied.explanation());
                }
                known.add(implied.incidence());
            }
            circuits(general).stream()
                    .filter(circuit -> known.stream()
                            .noneMatch(flat -> flat.rank() <= circuit.rank()
                                    && flat.points().containsAll(circuit.points())))
                    .forEach(circuit -> faults.add("missing " + circuit));
        }

        /** The least sets that are dependent, and would not be in general. */
        private List<Incidence> circuits(Matroid matroid) {
            List<Incidence> circuits = new ArrayList<>();
            for (int subset = 1; subset < subsets; subset++) {
                int[] points = BitSet.valueOf(new long[] {subset}).stream().toArray();
                int whole = subset;
                int rank = matroid.rank(subset);
                if (rank == points.length - 2
                        && rank < sketch.dimension()
                        && Arrays.stream(points).allMatch(point -> matroid.rank(whole ^ (1 << point)) == rank)) {
                    circuits.add(new Incidence(
                            Arrays.stream(points).mapToObj(OracleTest::name).toList(), rank));
                }
            }
            return circuits;
        }

        private String ranksOf(Map<String, Vec3> figure) {
            StringBuilder ranks = new StringBuilder("\0");
            for (int subset = 1; subset < subsets; subset++) {
                List<String> ids = BitSet.valueOf(new long[] {subset}).stream()
                        .mapToObj(OracleTest::name)
                        .toList();
                ranks.append((char) (Figures.rank(figure, ids) + 1));
            }
            return ranks.toString();
        }
    }
}
