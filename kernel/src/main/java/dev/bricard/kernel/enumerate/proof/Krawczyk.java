package dev.bricard.kernel.enumerate.proof;

import dev.bricard.kernel.enumerate.algebra.Projection;
import dev.bricard.kernel.enumerate.algebra.RealSystem;
import dev.bricard.kernel.enumerate.algebra.RowSpace;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Equation;
import dev.bricard.kernel.enumerate.form.Formula;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.interval.Outward;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Krawczyk's test. If K(X) = x - Y f(x) + (I - Y f'(X)) (X - x) lies strictly within a box X about x, for any matrix Y,
 * then f has exactly one root in X.
 */
public final class Krawczyk {
    /** No box is wider than this, in a sketch scaled to about 1. Solutions that are farther apart are distinct. */
    public static final double WIDEST = 1e-8;

    private static final double NARROWEST = 1e-15;
    private static final double INFLATION = 4;

    /** A dependent equation must hold this nearly. */
    private static final double TOLERANCE = 1e-8;

    private Krawczyk() {}

    /** A certificate for a point that is already as near to a root as doubles allow, if one can be found. */
    public static Optional<Certificate> certify(Model model, double[] point) {
        RealSystem.Linearization here = model.at(point);
        List<Integer> chosen = independent(here.rows(), point.length);
        if (chosen.size() < point.length || !(Vectors.largest(here.values()) <= TOLERANCE)) {
            return Optional.empty();
        }
        List<Formula> formulas =
                chosen.stream().map(i -> model.equations().get(i).formula()).toList();
        DMatrixRMaj inverse = new DMatrixRMaj(point.length, point.length);
        for (int i = 0; i < point.length; i++) {
            System.arraycopy(here.rows()[chosen.get(i)], 0, inverse.data, i * point.length, point.length);
        }
        if (point.length > 0 && !CommonOps_DDRM.invert(inverse)) {
            return Optional.empty();
        }
        return enclose(formulas, point, inverse)
                .filter(box -> model.guards().stream().allMatch(guard -> guard.holdsOver(box)))
                .map(box -> radius(model, point, box))
                .filter(radius -> radius <= WIDEST)
                .map(radius -> new Certificate(radius * model.layout().unit(), leftOut(model, chosen)));
    }

    /** Rows that are clearly independent go first, so that a barely independent one is used only if it is needed. */
    private static List<Integer> independent(double[][] rows, int width) {
        if (rows.length == width) {
            return IntStream.range(0, width).boxed().toList();
        }
        RowSpace span = new RowSpace(width, Projection.RANK_TOLERANCE);
        Set<Integer> chosen = new TreeSet<>();
        for (double share : new double[] {1e-2, 0}) {
            for (int i = 0; i < rows.length && chosen.size() < width; i++) {
                boolean isClear = !chosen.contains(i)
                        && Vectors.norm(span.nullPart(rows[i])) > share * Math.max(1e-2, Vectors.norm(rows[i]));
                if (isClear && span.add(rows[i])) {
                    chosen.add(i);
                }
            }
        }
        return List.copyOf(chosen);
    }

    /** A box about the point that passes the test, if the first that is tried does. */
    private static Optional<Interval[]> enclose(List<Formula> formulas, double[] point, DMatrixRMaj inverse) {
        int size = point.length;
        Interval[] centre = Arrays.stream(point).mapToObj(Interval::of).toArray(Interval[]::new);
        List<Interval> values =
                formulas.stream().map(formula -> formula.over(centre)).toList();
        double[] newton = new double[size];
        for (int i = 0; i < size; i++) {
            Sums step = new Sums(1);
            for (int k = 0; k < size; k++) {
                step.add(0, inverse.get(i, k), values.get(k));
            }
            newton[i] = step.magnitude(0);
        }
        double radius = Math.max(NARROWEST, INFLATION * Vectors.largest(newton));
        if (!(radius <= WIDEST)) {
            return Optional.empty();
        }
        // The slopes hold over this box, which contains the exact one of that radius.
        Interval[] box =
                Arrays.stream(point).mapToObj(x -> Interval.around(x, radius)).toArray(Interval[]::new);
        List<Map<Integer, Interval>> slopes = new ArrayList<>();
        for (Formula formula : formulas) {
            slopes.add(new LinkedHashMap<>());
            formula.addGradient(Interval.ONE, box, slopes.get(slopes.size() - 1));
        }
        for (int i = 0; i < size; i++) {
            if (!(Outward.addUp(newton[i], Outward.mulUp(contraction(i, inverse, slopes), radius)) < radius)) {
                return Optional.empty();
            }
        }
        return Optional.of(box);
    }

    /** An upper bound on the sum of the absolute values in one row of I - Y f'(X). */
    private static double contraction(int row, DMatrixRMaj inverse, List<Map<Integer, Interval>> slopes) {
        Sums entries = new Sums(slopes.size());
        entries.add(row, -1, Interval.ONE);
        for (int k = 0; k < slopes.size(); k++) {
            double weight = inverse.get(row, k);
            if (weight != 0) {
                slopes.get(k).forEach((column, slope) -> entries.add(column, weight, slope));
            }
        }
        double sum = 0;
        for (int column = 0; column < slopes.size(); column++) {
            sum = Outward.addUp(sum, entries.magnitude(column));
        }
        return sum;
    }

    private static double radius(Model model, double[] point, Interval[] box) {
        return model.layout().numbers().stream()
                .mapToDouble(number ->
                        number.over(box).minus(Interval.of(number.at(point))).magnitude())
                .max()
                .orElse(0);
    }

    private static List<String> leftOut(Model model, List<Integer> chosen) {
        Set<Integer> used = Set.copyOf(chosen);
        return IntStream.range(0, model.equations().size())
                .filter(i -> !used.contains(i))
                .mapToObj(model.equations()::get)
                .filter(equation -> equation.origin() != Equation.Origin.FRAME)
                .filter(equation -> !equation.isIdentity())
                .map(Equation::source)
                .distinct()
                .toList();
    }

    /** Sums of products of a number and an interval, kept as bare bounds. */
    private static final class Sums {
        private final double[] lo;
        private final double[] hi;

        Sums(int count) {
            lo = new double[count];
            hi = new double[count];
        }

        void add(int at, double factor, Interval value) {
            lo[at] = Outward.addDown(lo[at], Outward.mulDown(factor, factor > 0 ? value.lo() : value.hi()));
            hi[at] = Outward.addUp(hi[at], Outward.mulUp(factor, factor > 0 ? value.hi() : value.lo()));
        }

        double magnitude(int at) {
            return Math.max(-lo[at], hi[at]);
        }
    }
}
