package dev.bricard.kernel.exact.convex;

import dev.bricard.kernel.exact.Fraction;
import dev.bricard.kernel.exact.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The oracle: two convex figures meet if some weights of their generators give the same point. */
final class Feasibility {
    private Feasibility() {}

    /** The generators of a figure, in homogeneous form: points end in 1, and directions in 0. */
    static List<List<Fraction>> generators(List<List<Fraction>> points, Extent extent) {
        List<List<Fraction>> all = new ArrayList<>(points);
        if (extent != Extent.SEGMENT) {
            all.addAll(Matrices.fromFirst(points));
        }
        if (extent == Extent.LINE) {
            all.addAll(Matrices.fromFirst(List.of(points.get(1), points.get(0))));
        }
        return all;
    }

    /** Solves Σ λ a = Σ μ b with Σ λ = 1 and no weight below 0, by the simplex method with Bland's rule. */
    static boolean meet(List<List<Fraction>> polygon, List<List<Fraction>> other) {
        int columns = polygon.size() + other.size();
        int equations = polygon.get(0).size() + 1;
        Fraction[][] table = new Fraction[equations + 1][columns + 1];
        Fraction[] cost = table[equations];
        Arrays.fill(cost, Fraction.ZERO);
        for (int row = 0; row < equations; row++) {
            for (int column = 0; column <= columns; column++) {
                boolean mine = column < polygon.size();
                if (row == equations - 1) {
                    table[row][column] = mine || column == columns ? Fraction.ONE : Fraction.ZERO;
                } else if (column == columns) {
                    table[row][column] = Fraction.ZERO;
                } else {
                    table[row][column] = mine
                            ? polygon.get(column).get(row)
                            : Fraction.ZERO.minus(
                                    other.get(column - polygon.size()).get(row));
                }
                cost[column] = cost[column].plus(table[row][column]);
            }
        }
        int[] basis = IntStream.range(columns, columns + equations).toArray();
        while (true) {
            int entering = IntStream.range(0, columns)
                    .filter(c -> cost[c].signum() > 0)
                    .findFirst()
                    .orElse(-1);
            if (entering < 0) {
                return cost[columns].signum() == 0;
            }
            int leaving = IntStream.range(0, equations)
                    .filter(row -> table[row][entering].signum() > 0)
                    .boxed()
                    .min(Comparator.comparing((Integer row) -> table[row][columns].over(table[row][entering]))
                            .thenComparing(row -> basis[row]))
                    .orElseThrow();
            pivot(table, leaving, entering);
            basis[leaving] = entering;
        }
    }

    private static void pivot(Fraction[][] table, int row, int column) {
        Fraction[] pivot = table[row].clone();
        for (int i = 0; i < table.length; i++) {
            Fraction[] line = table[i];
            Fraction factor =
                    line[column].minus(i == row ? Fraction.ONE : Fraction.ZERO).over(pivot[column]);
            Arrays.setAll(line, j -> line[j].minus(factor.times(pivot[j])));
        }
    }
}
