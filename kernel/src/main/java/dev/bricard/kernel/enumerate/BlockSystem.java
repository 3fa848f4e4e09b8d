package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Monomial;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.form.Equation;
import dev.bricard.kernel.enumerate.form.Formula;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.homotopy.Family;
import dev.bricard.kernel.enumerate.plan.Decomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A square block, as a member of a family.
 *
 * @param unknowns the model's number for each unknown of the family
 */
record BlockSystem(List<Integer> unknowns, Family family, Family.Member member) {
    /** Numbers that forms are written with, which no dimension changes. */
    private static final Set<Double> PLAIN = Set.of(0.5, 1.0, 2.0);

    /**
     * A block of the model's own equations. Whatever the dimensions and the earlier blocks give it is a parameter, so
     * that its generic roots still serve when those change.
     *
     * @param known a complex vector of the model's unknowns, with NaN for those that have no value yet
     */
    static BlockSystem asWritten(Model model, Decomposition.Block block, double[] known) {
        Parameters parameters = new Parameters(model, known);
        List<Equation> equations =
                block.equations().stream().map(model.equations()::get).toList();
        List<Polynomial> rows = equations.stream()
                .map(equation -> equation.formula().expanded(parameters))
                .toList();
        IntPredicate isDefinition =
                row -> block.unknowns().contains(equations.get(row).defined());
        return of(model, block.unknowns(), rows, parameters.values, isDefinition);
    }

    /**
     * A block of what a construction has left, with only its constants free. The coincidences that cancelled terms stay,
     * where other values of parameters would undo them and send paths to infinity.
     */
    static BlockSystem asReduced(Model model, List<Integer> unknowns, List<Polynomial> rows) {
        List<Polynomial> scaled = rows.stream()
                .map(row -> row.over(Complex.of(row.largestCoefficient())))
                .toList();
        return of(model, unknowns, scaled, List.of(), row -> false);
    }

    /** In the rows, a variable past the model's unknowns is a parameter. */
    private static BlockSystem of(
            Model model,
            List<Integer> unknowns,
            List<Polynomial> rows,
            List<Complex> parameters,
            IntPredicate isDefinition) {
        int size = model.unknowns().size();
        Predicate<Monomial> holdsUnknown = monomial -> monomial.degree() > 0 && monomial.factor(0) < size;
        List<Polynomial> shapes =
                rows.stream().map(row -> row.filter(holdsUnknown)).toList();
        List<Complex> constants = rows.stream()
                .map(row -> row.filter(holdsUnknown.negate())
                        .substitute(i -> Polynomial.of(parameters.get(i - size)))
                        .constant())
                .toList();
        List<Integer> used = shapes.stream()
                .flatMapToInt(shape -> Arrays.stream(shape.variables()))
                .filter(i -> i >= size)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        List<Integer> variables =
                Stream.concat(unknowns.stream(), used.stream()).toList();
        Family family = new Family(
                shapes.stream()
                        .map(shape -> shape.substitute(i -> Polynomial.variable(variables.indexOf(i))))
                        .toList(),
                used.size(),
                unknowns.stream().map(i -> model.unknowns().get(i).group()).toList(),
                IntStream.range(0, rows.size())
                        .filter(row ->
                                isDefinition.test(row) && constants.get(row).abs() == 0)
                        .boxed()
                        .collect(Collectors.toSet()));
        return new BlockSystem(
                unknowns,
                family,
                new Family.Member(
                        used.stream().map(i -> parameters.get(i - size)).toList(), constants));
    }

    /** The equations with numbers in place of parameters. */
    List<Polynomial> equations() {
        return family.at(member);
    }

    /** Gives each number that is not plain a variable, past the model's unknowns. */
    private static final class Parameters implements Formula.Leaves {
        private final Model model;
        private final double[] known;
        private final int size;
        private final List<Complex> values = new ArrayList<>();

        Parameters(Model model, double[] known) {
            this.model = model;
            this.known = known;
            size = model.unknowns().size();
        }

        @Override
        public Polynomial variable(int index) {
            Complex value = Complex.read(known, index);
            if (Double.isNaN(value.re())) {
                return Polynomial.variable(index);
            }
            return model.isSign(index) ? Polynomial.of(value) : parameter(value);
        }

        @Override
        public Polynomial constant(double value) {
            return PLAIN.contains(Math.abs(value)) ? Polynomial.of(value) : parameter(Complex.of(value));
        }

        /** Equal numbers share a parameter, so that a square stays a square. */
        private Polynomial parameter(Complex value) {
            if (value.abs() < Formula.NOISE) {
                return Polynomial.ZERO;
            }
            int opposite = values.indexOf(value.times(-1));
            if (opposite >= 0) {
                return Polynomial.variable(size + opposite).times(Complex.of(-1));
            }
            if (!values.contains(value)) {
                values.add(value);
            }
            return Polynomial.variable(size + values.indexOf(value));
        }
    }
}
