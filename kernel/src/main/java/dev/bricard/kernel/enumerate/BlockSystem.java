package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.enumerate.algebra.Complex;
import dev.bricard.kernel.enumerate.algebra.Monomial;
import dev.bricard.kernel.enumerate.algebra.Polynomial;
import dev.bricard.kernel.enumerate.form.Formula;
import dev.bricard.kernel.enumerate.form.Model;
import dev.bricard.kernel.enumerate.homotopy.Family;
import dev.bricard.kernel.enumerate.plan.Decomposition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * A square block of a model, as a member of a family. Whatever the dimensions and the earlier blocks give it is a
 * parameter, so that its generic roots still serve when those change.
 *
 * @param unknowns the model's number for each unknown of the family; those of the block that are missing follow linearly
 * @param spent the model's equations that a root meets
 */
record BlockSystem(List<Integer> unknowns, Family family, Family.Member member, BitSet spent) {
    /** Numbers that forms are written with, which no dimension changes. */
    private static final Set<Double> PLAIN = Set.of(0.5, 1.0, 2.0);

    /**
     * @param known a complex vector of the model's unknowns, with NaN for those that have no value yet
     * @param surplus further equations, of which a random mixture is added to each of the block's. An isolated root of
     *     all of them is then an isolated root of the mixture.
     */
    static BlockSystem of(Model model, Decomposition.Block block, List<Integer> surplus, double[] known) {
        return new Writer(model, known).write(block, surplus);
    }

    /** The equations with numbers in place of parameters. */
    List<Polynomial> equations() {
        return family.at(member);
    }

    /** In a polynomial here, a variable past the model's unknowns is a parameter. */
    private static final class Writer implements Formula.Leaves {
        private final Model model;
        private final double[] known;
        private final int size;
        private final List<Complex> parameters = new ArrayList<>();

        Writer(Model model, double[] known) {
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
            int opposite = parameters.indexOf(value.times(-1));
            if (opposite >= 0) {
                return Polynomial.variable(size + opposite).times(Complex.of(-1));
            }
            if (!parameters.contains(value)) {
                parameters.add(value);
            }
            return Polynomial.variable(size + parameters.indexOf(value));
        }

        private Polynomial written(int equation) {
            return model.equations().get(equation).formula().expanded(this);
        }

        private boolean holdsUnknown(Monomial monomial) {
            return monomial.degree() > 0 && monomial.factor(0) < size;
        }

        private Complex constantOf(Polynomial equation) {
            return equation.filter(monomial -> !holdsUnknown(monomial))
                    .substitute(i -> Polynomial.of(parameters.get(i - size)))
                    .constant();
        }

        BlockSystem write(Decomposition.Block block, List<Integer> surplus) {
            Map<Integer, Polynomial> rows = new LinkedHashMap<>();
            block.equations().forEach(i -> rows.put(i, written(i)));
            List<Polynomial> extra =
                    new ArrayList<>(surplus.stream().map(this::written).toList());
            List<Integer> unknowns = new ArrayList<>(block.unknowns());
            for (int index : block.equations()) {
                Polynomial row = Objects.requireNonNull(rows.get(index));
                Optional<Polynomial.Term> pivot = rows.size() > 1 ? pivotOf(row) : Optional.empty();
                if (pivot.isPresent()) {
                    Monomial solved = pivot.get().monomial();
                    Polynomial value = row.filter(monomial -> holdsUnknown(monomial) && !monomial.equals(solved))
                            .plus(parameter(constantOf(row)))
                            .over(pivot.get().coefficient().times(-1));
                    rows.remove(index);
                    unknowns.remove(Integer.valueOf(solved.factor(0)));
                    rows.replaceAll((unused, other) -> other.substitute(solved.factor(0), value));
                    extra.replaceAll(other -> other.substitute(solved.factor(0), value));
                }
            }
            SplittableRandom random = new SplittableRandom(1);
            extra.forEach(more -> rows.replaceAll((unused, row) -> row.plus(Complex.of(random.nextGaussian()), more)));
            return numbered(rows, unknowns, surplus.isEmpty());
        }

        /** An unknown for which a linear equation can be solved without dividing by a parameter. */
        private Optional<Polynomial.Term> pivotOf(Polynomial row) {
            Polynomial moving = row.filter(this::holdsUnknown);
            return moving.degree() == 1
                    ? moving.terms().stream()
                            .max(Comparator.comparingDouble(
                                    term -> term.coefficient().abs()))
                    : Optional.empty();
        }

        private BlockSystem numbered(Map<Integer, Polynomial> rows, List<Integer> unknowns, boolean isUnmixed) {
            List<Integer> variables = new ArrayList<>(unknowns);
            rows.values().stream()
                    .flatMapToInt(
                            row -> Arrays.stream(row.filter(this::holdsUnknown).variables()))
                    .filter(variable -> variable >= size)
                    .distinct()
                    .sorted()
                    .forEach(variables::add);
            List<Polynomial> shapes = new ArrayList<>();
            List<Complex> constants = new ArrayList<>();
            Set<Integer> definitions = new HashSet<>();
            BitSet spent = new BitSet();
            rows.forEach((index, row) -> {
                if (isUnmixed
                        && unknowns.contains(model.equations().get(index).defined())
                        && constantOf(row).abs() == 0) {
                    definitions.add(shapes.size());
                }
                shapes.add(row.filter(this::holdsUnknown).substitute(i -> Polynomial.variable(variables.indexOf(i))));
                constants.add(constantOf(row));
                spent.set(index, isUnmixed);
            });
            List<Complex> values = variables.stream()
                    .skip(unknowns.size())
                    .map(i -> parameters.get(i - size))
                    .toList();
            List<Integer> groups =
                    unknowns.stream().map(i -> model.unknowns().get(i).group()).toList();
            return new BlockSystem(
                    unknowns,
                    new Family(shapes, values.size(), groups, definitions),
                    new Family.Member(values, constants),
                    spent);
        }
    }
}
