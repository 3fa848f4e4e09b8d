package dev.bricard.kernel.solid.model;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.expr.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A matrix of expressions, by rows. One with a column more than it has rows is the affine map p ↦ A p + b. */
public record Matrix(List<List<Expr>> rows) {
    public static Matrix affine(List<Expr> entries, int dimension) {
        return new Matrix(list(dimension, i -> entries.subList(i * (dimension + 1), (i + 1) * (dimension + 1))));
    }

    public static Matrix of(Node.Transform transform, int dimension) {
        return affine(transform.matrix().stream().map(Expr::of).toList(), dimension);
    }

    public List<Expr> apply(List<Expr> point) {
        return rows.stream().map(row -> dot(row, point).plus(row.get(size()))).toList();
    }

    /** The sum of products over the length of {@code b}. */
    public static Expr dot(List<Expr> a, List<Expr> b) {
        return list(b.size(), i -> a.get(i).times(b.get(i))).stream().reduce(Expr.ZERO, Expr::plus);
    }

    /** Whether the map is known to keep every distance exactly. */
    public boolean isRigid() {
        return IntStream.range(0, size() * size())
                .allMatch(k -> dot(rows.get(k / size()), rows.get(k % size()).subList(0, size()))
                        .equals(k / size() == k % size() ? Expr.ONE : Expr.ZERO));
    }

    /** The determinant of the leading square, by cofactors. */
    public Expr determinant() {
        Expr sum = rows.isEmpty() ? Expr.ONE : Expr.ZERO;
        for (int column = 0; column < size(); column++) {
            if (!rows.get(0).get(column).equals(Expr.ZERO)) {
                sum = sum.plus(rows.get(0).get(column).times(cofactor(0, column)));
            }
        }
        // Multiplying out finds that a rotation's is 1.
        Polynomial expanded = Polynomial.of(sum);
        return expanded.degree() == 0 ? expanded.toExpr() : sum;
    }

    /** The point that the map takes to {@code image}, by Cramer's rule. */
    public List<Expr> preimage(List<Expr> image) {
        List<Expr> shifted = list(size(), i -> image.get(i).minus(rows.get(i).get(size())));
        Expr determinant = determinant();
        return list(size(), i -> dot(list(size(), j -> cofactor(j, i)), shifted).over(determinant));
    }

    /** The exact inverse of an affine map of constants, by Gauss and Jordan, unless it is singular. */
    public Optional<Matrix> inverse() {
        int n = size();
        // The rows of [A | I | -b] end as those of [I | the inverse map].
        List<List<Rational>> work = new ArrayList<>(list(n, i -> list(2 * n + 1, j -> augmented(i, j))));
        for (int step = 0; step < n; step++) {
            int column = step;
            int pivot = IntStream.range(step, n)
                    .filter(i -> work.get(i).get(column).signum() != 0)
                    .findFirst()
                    .orElse(-1);
            if (pivot < 0) {
                return Optional.empty();
            }
            Collections.swap(work, step, pivot);
            List<Rational> chosen = work.get(step);
            List<Rational> unit = list(2 * n + 1, j -> chosen.get(j).over(chosen.get(column)));
            work.replaceAll(row ->
                    list(2 * n + 1, j -> row.get(j).minus(row.get(column).times(unit.get(j)))));
            work.set(step, unit);
        }
        return Optional.of(new Matrix(list(
                n, i -> list(n + 1, j -> Expr.of(work.get(i).get(n + j))))));
    }

    private Rational augmented(int row, int column) {
        if (column >= size() && column < 2 * size()) {
            return column - size() == row ? Rational.ONE : Rational.ZERO;
        }
        Expr entry = rows.get(row).get(Math.min(column, size()));
        return (column < size() ? entry : entry.negate()).constant().orElseThrow();
    }

    private Expr cofactor(int row, int column) {
        Matrix minor = new Matrix(list(
                size() - 1,
                i -> list(size() - 1, j -> rows.get(i < row ? i : i + 1).get(j < column ? j : j + 1))));
        return (row + column) % 2 == 0
                ? minor.determinant()
                : minor.determinant().negate();
    }

    private int size() {
        return rows.size();
    }

    private static <T> List<T> list(int length, IntFunction<T> entries) {
        return IntStream.range(0, length).mapToObj(entries).toList();
    }
}
