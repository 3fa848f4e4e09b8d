package dev.bricard.kernel.enumerate.plan;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Monomial;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.algebra.Vectors;
import dev.bricard.kernel.enumerate.form.Formula;
import dev.bricard.kernel.enumerate.form.Guard;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.form.Unknown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system part of the way through a construction. Immutable once made.
 *
 * <p>Whatever is linear has been substituted away, and so has every linear difference of equations, such as the line
 * through the points where two circles meet. An intersection of loci is then a quadratic in one unknown, and so is a
 * choice of side.
 */
public final class Reduction {
    /** A guard that is not settled yet, in the unknowns that are left. */
    public record Check(Guard guard, List<Polynomial> parts) {
        public static List<Check> of(Model model) {
            return model.guards().stream()
                    .map(guard -> new Check(
                            guard, guard.parts().stream().map(Formula::expanded).toList()))
                    .toList();
        }
    }

    /** An equation that is this small all over follows from the others, up to the noise in a solved sketch. */
    private static final double NEGLIGIBLE = 1e-8;

    private static final double NOISE = 1e-9;
    private static final double FIRM_PIVOT = 1e-3;

    private final List<Unknown> unknowns;
    /** Each unknown, in those that are left. */
    private final Polynomial[] values;

    private final List<Polynomial> equations;
    private final List<Check> checks;
    private final List<Check> firstChecks;
    /** The square of the largest value so far, or 1: rounding errors grow with it. */
    private double scale;

    private boolean hasSplit;

    private Reduction(List<Unknown> unknowns, Polynomial[] values, List<Polynomial> equations, List<Check> checks) {
        this.unknowns = unknowns;
        this.values = values;
        this.equations = new ArrayList<>(equations);
        this.checks = new ArrayList<>(checks);
        firstChecks = checks;
        scale = 1;
    }

    private Reduction(Reduction parent) {
        unknowns = parent.unknowns;
        values = parent.values.clone();
        equations = new ArrayList<>(parent.equations);
        checks = new ArrayList<>(parent.checks);
        firstChecks = parent.firstChecks;
        scale = parent.scale;
        hasSplit = parent.hasSplit;
    }

    /**
     * Empty if the equations contradict each other, or a guard fails.
     *
     * @param known a complex vector with NaN for each unknown that has no value yet
     */
    public static Optional<Reduction> of(
            List<Unknown> unknowns, List<Polynomial> equations, List<Check> checks, double[] known) {
        Polynomial[] values = new Polynomial[unknowns.size()];
        Arrays.setAll(
                values,
                i -> Double.isNaN(known[2 * i]) ? Polynomial.variable(i) : Polynomial.of(Complex.read(known, i)));
        Reduction reduction = new Reduction(unknowns, values, equations, checks);
        Arrays.stream(values).filter(Polynomial::isConstant).forEach(reduction::noteSize);
        reduction.rewrite(polynomial -> polynomial.substitute(i -> values[i]));
        return reduction.simplified();
    }

    public Optional<Reduction> with(Choice.Way way) {
        Reduction branch = new Reduction(this);
        branch.hasSplit |= way.equations().stream().anyMatch(equation -> equation.variables().length > 1);
        branch.equations.addAll(0, way.equations());
        return branch.simplified();
    }

    /** A construction of other equations, with more values known and the same guards. */
    public Optional<Reduction> afresh(List<Polynomial> others, double[] known) {
        return of(unknowns, others, firstChecks, known);
    }

    /** Whether some choice on the way here tied unknowns to each other, and so is not told by their values. */
    public boolean hasSplit() {
        return hasSplit;
    }

    public boolean isReal() {
        return Arrays.stream(values).allMatch(Polynomial::isReal);
    }

    public List<Polynomial> equations() {
        return Collections.unmodifiableList(equations);
    }

    /** The unknowns in which the others are expressed. */
    public int[] unknownsLeft() {
        return IntStream.range(0, values.length).filter(i -> values[i].uses(i)).toArray();
    }

    /** The unknowns that are left and in no equation. */
    public int[] unconstrained() {
        BitSet used = new BitSet();
        equations.forEach(equation -> Arrays.stream(equation.variables()).forEach(used::set));
        return Arrays.stream(unknownsLeft()).filter(i -> !used.get(i)).toArray();
    }

    /** A complex vector with NaN for each unknown that has no value yet. */
    public double[] known() {
        double[] known = new double[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            (values[i].isConstant() ? values[i].constant() : Complex.of(Double.NaN)).write(known, i);
        }
        return known;
    }

    /** Every unknown's value, given a real point from which those that are left are read. */
    public double[] completedBy(double[] point) {
        double[] complex = Vectors.toComplex(point);
        return Arrays.stream(values)
                .mapToDouble(value -> value.at(complex).re())
                .toArray();
    }

    /** The choice that settles most, if there is any in closed form. */
    public Optional<Choice> choice() {
        double[] settles = new double[values.length];
        Stream.concat(Arrays.stream(values), equations.stream()).forEach(polynomial -> {
            for (int unknown : polynomial.variables()) {
                settles[unknown] += Math.scalb(1.0, -2 * polynomial.variables().length);
            }
        });
        return equations.stream()
                .filter(equation -> equation.variables().length == 1 && equation.degree() == 2)
                .max(Comparator.comparingDouble(equation -> settles[equation.variables()[0]]))
                .map(equation -> Choice.of(equation.variables()[0], Quadratics.roots(equation)))
                .or(() -> firstToSplit(equations.stream()))
                .or(() -> firstToSplit(differences()));
    }

    private static Optional<Choice> firstToSplit(Stream<Polynomial> consequences) {
        return consequences
                .sorted(Comparator.comparingInt(equation -> equation.variables().length))
                .map(equation ->
                        Quadratics.factors(equation).map(factors -> Choice.ofFactors(factors, equation.isReal())))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Each two quadratics that share a curved term, combined so that it cancels. */
    private Stream<Polynomial> differences() {
        Map<Monomial, List<Polynomial>> holders = new HashMap<>();
        Set<Polynomial> differences = new LinkedHashSet<>();
        for (Polynomial equation : equations) {
            for (Polynomial.Term term : equation.terms()) {
                if (equation.degree() == 2
                        && term.monomial().degree() == 2
                        && term.coefficient().abs() >= FIRM_PIVOT) {
                    List<Polynomial> others = holders.computeIfAbsent(term.monomial(), unused -> new ArrayList<>());
                    others.forEach(other -> differences.add(equation.plus(
                                    term.coefficient()
                                            .over(other.coefficient(term.monomial()))
                                            .times(-1),
                                    other)
                            .withoutNoise(NOISE)));
                    others.add(equation);
                }
            }
        }
        return differences.stream();
    }

    private Optional<Reduction> simplified() {
        while (dropWhatIsSettled()) {
            if (!substituteLinear() && !exposeLinear()) {
                return settleChecks() ? Optional.of(this) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Drops the equations that hold, and says whether none was found that cannot. */
    private boolean dropWhatIsSettled() {
        equations.replaceAll(equation -> equation.withoutNoise(NOISE));
        equations.removeIf(
                equation -> equation.largestCoefficient() <= (equation.isConstant() ? scale : 1) * NEGLIGIBLE);

        return equations.stream().noneMatch(Polynomial::isConstant);
    }

    private boolean settleChecks() {
        for (Iterator<Check> each = checks.iterator(); each.hasNext(); ) {
            Check check = each.next();
            List<Polynomial> parts =
                    check.parts.stream().map(part -> part.withoutNoise(NOISE)).toList();
            if (parts.stream().allMatch(Polynomial::isConstant)) {
                if (!check.guard.admits(parts.stream().map(Polynomial::constant).toList())) {
                    return false;
                }
                each.remove();
            }
        }
        return true;
    }

    /** Solves the shortest linear equation that has a firm pivot, or else any, and says whether there was one. */
    private boolean substituteLinear() {
        int best = -1;
        Polynomial.Term bestPivot = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < equations.size(); i++) {
            Polynomial equation = equations.get(i);
            Polynomial.Term pivot = equation.degree() == 1 ? pivotOf(equation) : null;
            double cost = pivot == null
                    ? least
                    : equation.variables().length
                            * Math.max(1, FIRM_PIVOT / pivot.coefficient().abs());
            if (cost < least) {
                best = i;
                bestPivot = pivot;
                least = cost;
            }
        }
        if (bestPivot == null) {
            return false;
        }
        Monomial solved = bestPivot.monomial();
        Polynomial rest = equations.remove(best).filter(monomial -> !monomial.equals(solved));
        replace(solved.factor(0), rest.over(bestPivot.coefficient().times(-1)));
        return true;
    }

    /** Signs stay, so that each remains a choice of its own, unless the equation holds only one or two of them. */
    private Polynomial.@Nullable Term pivotOf(Polynomial linear) {
        boolean takesSigns = linear.variables().length <= 2
                && Arrays.stream(linear.variables()).allMatch(this::isSign);
        Polynomial.Term pivot = null;
        for (Polynomial.Term term : linear.terms()) {
            boolean isEligible = term.monomial().degree() == 1
                    && (takesSigns || !isSign(term.monomial().factor(0)));
            if (isEligible
                    && (pivot == null
                            || term.coefficient().abs() > pivot.coefficient().abs())) {
                pivot = term;
            }
        }
        return pivot;
    }

    private boolean isSign(int unknown) {
        return unknowns.get(unknown).role() == Unknown.Role.SIGN;
    }

    /** An equation, less multiples of others. */
    private record Remainder(int equation, Polynomial polynomial) {
        Polynomial.Term leading() {
            return polynomial.terms().get(0);
        }
    }

    /** Eliminates among the curved terms, and says whether that made some equation linear. */
    private boolean exposeLinear() {
        Map<Monomial, Remainder> pivots = new HashMap<>();
        boolean isExposed = false;
        for (int i = 0; i < equations.size(); i++) {
            if (equations.get(i).degree() < 2) {
                continue;
            }
            Remainder row = new Remainder(i, equations.get(i));
            Remainder pivot = pivots.putIfAbsent(row.leading().monomial(), row);
            while (pivot != null) {
                if (row.leading().coefficient().abs()
                        > pivot.leading().coefficient().abs()) {
                    pivots.put(row.leading().monomial(), row);
                    Remainder smaller = pivot;
                    pivot = row;
                    row = smaller;
                }
                Complex ratio = row.leading().coefficient().over(pivot.leading().coefficient());
                row = new Remainder(
                        row.equation,
                        row.polynomial.plus(ratio.times(-1), pivot.polynomial).withoutNoise(NOISE));
                row = row.polynomial.largestCoefficient() <= NEGLIGIBLE
                        ? new Remainder(row.equation, Polynomial.ZERO)
                        : row;
                pivot = row.polynomial.degree() < 2
                        ? null
                        : pivots.putIfAbsent(row.leading().monomial(), row);
            }
            if (row.polynomial.degree() < 2) {
                equations.set(row.equation, row.polynomial);
                isExposed = true;
            }
        }
        return isExposed;
    }

    private void replace(int unknown, Polynomial value) {
        if (value.isConstant()) {
            noteSize(value);
        }
        UnaryOperator<Polynomial> substituted = polynomial -> polynomial.substitute(unknown, value);
        Arrays.setAll(values, i -> substituted.apply(values[i]));
        rewrite(substituted);
    }

    private void noteSize(Polynomial constant) {
        scale = Math.max(scale, constant.largestCoefficient() * constant.largestCoefficient());
    }

    private void rewrite(UnaryOperator<Polynomial> change) {
        equations.replaceAll(change);
        checks.replaceAll(check -> {
            List<Polynomial> parts = new ArrayList<>(check.parts);
            parts.replaceAll(change);
            return parts.equals(check.parts) ? check : new Check(check.guard, parts);
        });
    }
}
