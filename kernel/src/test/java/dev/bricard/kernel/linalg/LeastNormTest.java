package dev.bricard.kernel.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastNormTest {
    /** A random system with ties, a crowded column, and rows that are sums of others. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Problem(DMatrixRMaj dense, Sparsity sparsity, double[] entries, BitSet ties) {
        static Problem random(Random random, int rows, int columns) {
            DMatrixRMaj dense = new DMatrixRMaj(rows, columns);
            BitSet ties = new BitSet();
            for (int row = 0; row < rows; row++) {
                int a = random.nextInt(1, columns);
                int b = 1 + a % (columns - 1);
                if (row % 5 == 0) {
                    ties.set(row);
                    dense.set(row, a, 1);
                    dense.set(row, b, row % 15 == 0 ? 0 : -1);
                } else if (row % 11 == 10) {
                    int first = random.nextInt(row);
                    int second = random.nextInt(row);
                    for (int column = 0; column < columns; column++) {
                        dense.set(row, column, dense.get(first, column) + 2 * dense.get(second, column));
                    }
                } else {
                    for (int column : new int[] {0, a, b, random.nextInt(columns)}) {
                        dense.set(row, column, random.nextDouble(0.5, 2));
                    }
                }
            }
            IntList start = new IntList();
            IntList column = new IntList();
            List<Double> entries = new ArrayList<>();
            for (int row = 0; row < rows; row++) {
                start.add(column.size());
                for (int c = 0; c < columns; c++) {
                    if (dense.get(row, c) != 0) {
                        column.add(c);
                        entries.add(dense.get(row, c));
                    }
                }
            }
            start.add(column.size());
            Sparsity sparsity = new Sparsity(columns, start.toArray(), column.toArray());
            return new Problem(
                    dense, sparsity, entries.stream().mapToDouble(x -> x).toArray(), ties);
        }
    }

    private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return CommonOps_DDRM.mult(a, b, null);
    }

    private static double[] filled(int length, double value) {
        return DoubleStream.generate(() -> value).limit(length).toArray();
    }

    @ParameterizedTest
    @CsvSource({"12, 30", "40, 25", "110, 160", "150, 90"})
    void agreesWithTheDensePseudoinverse(int rows, int columns) {
        Random random = new Random(rows);
        for (int trial = 0; trial < 5; trial++) {
            Problem problem = Problem.random(random, rows, columns);
            double[] mass = random.doubles(columns, 0.1, 10).toArray();
            DMatrixRMaj scale = CommonOps_DDRM.diag(
                    Arrays.stream(mass).map(m -> 1 / Math.sqrt(m)).toArray());
            DMatrixRMaj wanted =
                    times(problem.dense, new DMatrixRMaj(random.doubles(columns).toArray()));
            DMatrixRMaj inverse = new DMatrixRMaj(columns, rows);
            CommonOps_DDRM.pinv(times(problem.dense, scale), inverse);
            DMatrixRMaj least = times(scale, times(inverse, wanted));
            LeastNorm solver = new LeastNorm(problem.sparsity, mass, problem.ties::get);
            double[] step = new double[columns];

            solver.factor(problem.entries, filled(rows, 1e-12));
            solver.solve(wanted.data, step);
            assertThat(step).containsExactly(least.data, within(1e-6));

            int rank = solver.factorRevealingRank(problem.entries, filled(rows, 1e-9));
            solver.solve(wanted.data, step);
            assertThat(step).containsExactly(least.data, within(1e-6));
            assertThat(rank).isEqualTo(SingularOps_DDRM.rank(problem.dense, 1e-9));
            assertThat(solver.dependencies())
                    .hasSize(rows - rank)
                    .map(multipliers -> DMatrixRMaj.wrap(1, rows, multipliers))
                    .allMatch(m -> NormOps_DDRM.normF(times(m, problem.dense)) < 1e-9 * NormOps_DDRM.normF(m));
        }
    }

    @Test
    void tellsARowThatIsNearlyDependentFromOneThatIs() {
        Sparsity full = new Sparsity(2, new int[] {0, 2, 4}, new int[] {0, 1, 0, 1});
        LeastNorm solver = new LeastNorm(full, filled(2, 1), row -> false);
        assertThat(solver.factorRevealingRank(new double[] {0.3, 0.7, 0.3, 0.7 + 1e-11}, filled(2, 1e-13)))
                .isEqualTo(2);
        assertThat(solver.factorRevealingRank(new double[] {0.3, 0.7, 0.9, 2.1}, filled(2, 1e-13)))
                .isEqualTo(1);
    }

    @Test
    void eliminatesAShuffledChainFromItsEndsWhichMakesNoFill() {
        List<Integer> links = new ArrayList<>(IntStream.range(0, 200).boxed().toList());
        Collections.shuffle(links, new Random(1));
        int[] columns = links.stream()
                .flatMapToInt(link -> IntStream.of(link, link + 1))
                .toArray();
        Sparsity chain = new Sparsity(
                201, IntStream.rangeClosed(0, 200).map(row -> 2 * row).toArray(), columns);
        TreeSet<Integer> left = new TreeSet<>(links);
        for (int row : MinimumDegree.order(chain)) {
            assertThat(links.get(row)).isIn(left.first(), left.last());
            left.remove(links.get(row));
        }
        assertThat(left).isEmpty();
    }

    @Test
    void aRotationIsRecoveredFromItsAxes() {
        Random random = new Random(3);
        for (int trial = 0; trial < 200; trial++) {
            Vec3 axis = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).unit();
            Vec3 turn = axis.times(trial % 2 == 0 ? random.nextDouble(Math.PI) : Math.PI - 1e-9);
            Rotation r = Rotation.of(turn);
            Vec3 found = Rotation.toAxes(r.apply(Vec3.X), r.apply(Vec3.Y), r.apply(Vec3.Z))
                    .turn();
            assertThat(found.distanceTo(turn)).isLessThan(1e-12);
        }
    }
}
