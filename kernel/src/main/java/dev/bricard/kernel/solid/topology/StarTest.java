package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.expr.Polynomial;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Cell;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.NormalForm;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Conjunction;
import dev.bricard.kernel.solid.local.Descent;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Patch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for a point of a box that sees all of the set within it. A star of every leaf is a star of their unions and
 * intersections. For an atom f and a point s, the rate of f at a zero, moving toward s, differs from f(s) by at most the
 * spread of the gradient times the distance; so f(s) below that bound proves that the motion enters the set.
 */
final class StarTest {
    /** The hidden values that go with the star may lie outside a cell, so it is widened by this many of its widths. */
    private static final double[] WIDENINGS = {1.5, 6};

    private static final int MOST_GRID_AXES = 3;
    private static final int MOST_CLAUSES = 64;
    private static final double SHORT_OF_THE_SIDES = 0.99;

    private final Box box;
    private final List<Leaf> leaves;
    /** The planes that the formula holds both ways, as where one part stands on another. The star must lie in them. */
    private final List<Linear> seams;

    private final Formula formula;
    private final int[] axes;
    private final Narrowing narrowing;

    StarTest(Patch patch, Narrowing narrowing) {
        this.box = patch.box();
        Map<Boolean, List<Leaf>> byKind = patch.formula().leaves().stream()
                .collect(Collectors.partitioningBy(leaf -> isSeam(leaf, patch.formula())));
        this.leaves = byKind.getOrDefault(false, List.of());
        this.seams = byKind.getOrDefault(true, List.of()).stream()
                .filter(leaf -> !((Literal) leaf).negated())
                .collect(Collectors.toMap(
                        leaf -> ((Literal) leaf).atom(), Leaf::linear, (a, b) -> a, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        this.formula = patch.formula();
        this.axes = Arrays.stream(Variables.list(patch.formula().variables()))
                .filter(axis -> box.width(axis) > 0)
                .toArray();
        this.narrowing = narrowing;
    }

    boolean passes() {
        if (!seams.isEmpty()
                && NormalForm.of(formula, MOST_CLAUSES, clause -> true)
                        .orElse(List.of())
                        .isEmpty()) {
            return false;
        }
        return candidates().stream()
                .filter(z -> leaves.stream().allMatch(leaf -> mayHold(leaf.linear(), z)))
                .anyMatch(z -> onSeams(z).filter(this::isStar).isPresent());
    }

    private static boolean isSeam(Leaf leaf, Formula formula) {
        return leaf instanceof Literal literal
                && formula.leaves().stream()
                        .anyMatch(other -> other instanceof Literal l
                                && l.atom() == literal.atom()
                                && l.negated() != literal.negated())
                && Polynomial.of(literal.atom().expression()).isAffine();
    }

    /** A tiny part of the box that holds a point near z and exactly on every seam. */
    private Optional<Box> onSeams(List<Double> z) {
        if (seams.isEmpty()) {
            return Optional.of(at(box, axes, z));
        }
        List<Double> inner =
                z.stream().map(coordinate -> SHORT_OF_THE_SIDES * coordinate).toList();
        return Descent.correction(
                        seams,
                        axes,
                        row -> Interval.of(rise(row, inner)).plus(new Interval(row.floor(), row.ceiling())))
                .map(step -> {
                    Box star = at(box, axes, inner);
                    for (int i = 0; i < axes.length; i++) {
                        Interval fromStart =
                                step.side(i).plus(Interval.of(inner.get(i))).plus(Interval.ONE);
                        star = star.with(
                                axes[i], fromStart.times(box.radius(axes[i])).plus(Interval.of(box.lo(axes[i]))));
                    }
                    return star;
                })
                .filter(box::contains);
    }

    /** The point deepest in all the leaves by their planes, and then a coarse grid. */
    private List<List<Double>> candidates() {
        List<List<Double>> grid = List.of(List.of());
        for (int i = 0; i < axes.length; i++) {
            List<Double> steps = i < MOST_GRID_AXES ? List.of(0.0, -1.0, 1.0) : List.of(0.0);
            grid = grid.stream()
                    .flatMap(point -> steps.stream().map(z -> appended(point, z)))
                    .toList();
        }
        List<Linear> rows = leaves.stream()
                .map(Leaf::linear)
                .filter(row -> row.reach() > 0 && Double.isFinite(row.floor()))
                .map(this::normalised)
                .toList();
        List<List<Double>> candidates = new ArrayList<>(grid);
        candidates.add(0, new Conjunction(rows, seams, false).deepest(axes).point());
        return candidates;
    }

    private Linear normalised(Linear row) {
        double[] slopes = new double[box.dimension()];
        Arrays.setAll(slopes, axis -> row.slope(axis) / row.reach());
        return Linear.slab(slopes, row.floor() / row.reach(), Double.POSITIVE_INFINITY);
    }

    private boolean mayHold(Linear planes, List<Double> z) {
        return planes.floor() + rise(planes, z) < 0;
    }

    private double rise(Linear planes, List<Double> z) {
        return IntStream.range(0, axes.length)
                .mapToDouble(i -> planes.slope(axes[i]) * z.get(i))
                .sum();
    }

    private boolean isStar(Box star) {
        for (Leaf leaf : leaves) {
            if (!(leaf instanceof Literal literal
                    ? sees(star, literal)
                    : leaf instanceof Exists exists && sees(star, exists))) {
                return false;
            }
        }
        return true;
    }

    private boolean sees(Box star, Literal literal) {
        double value = narrowing.range(literal, star).hi();
        boolean convex = literal.atom().isConvex() && !literal.negated();
        return convex ? value < 0 : literal.linear().hasGradient() && value + spread(literal.linear(), box) < 0;
    }

    private boolean sees(Box star, Exists exists) {
        return exists.cells().stream()
                        .allMatch(cell ->
                                Arrays.stream(WIDENINGS).anyMatch(widening -> sees(star, exists, cell, widening)))
                && narrowing.narrow(exists, star) == Constant.TRUE;
    }

    /**
     * The same test with the hidden variables moving too, toward values that go with the star. For a complement, the
     * opposite motion must enter the set that is complemented.
     */
    private boolean sees(Box star, Exists exists, Cell cell, double widening) {
        int[] hidden = exists.hiddenVariables();
        Box wide = Box.of(
                hidden.length,
                j -> cell.box()
                        .side(j)
                        .plus(Interval.around(0, widening * cell.box().width(j))));
        Box lifted = exists.lift(box, wide);
        Box atStar = exists.lift(star, wide);
        Formula binding = Junction.all(Monotony.binding(cell));
        if (binding == Constant.TRUE || !Conjunction.of(binding).whole()) {
            return binding == Constant.TRUE;
        }
        Formula bounded = binding.map(leaf -> narrowing.linearised(leaf, lifted));
        Conjunction rows = Conjunction.of(bounded);
        Conjunction aims = Conjunction.of(binding.map(leaf ->
                narrowing.linearised(exists.negated() && leaf instanceof Literal l ? l.negate() : leaf, atStar)));
        if (!rows.whole() || !aims.whole()) {
            return false;
        }
        Box target = at(atStar, hidden, aims.deepest(hidden).point());
        Map<Linear, Interval> rates = new HashMap<>();
        for (Leaf leaf : bounded.leaves()) {
            Interval value = leaf instanceof Equality equality
                    ? narrowing.enclose(equality.atom().tape(), target)
                    : narrowing.range((Literal) leaf, target);
            Interval rate = value.plus(Interval.around(0, spread(leaf.linear(), lifted)));
            rates.put(leaf.linear(), exists.negated() ? rate.negate() : rate);
        }
        return new Descent(rows, hidden).allFall(row -> rates.getOrDefault(row, Interval.ENTIRE));
    }

    /** Two gradients differ by at most twice the doubt, and two points by at most 2, along each axis. */
    private static double spread(Linear planes, Box over) {
        double doubt = 0;
        for (int variable = 0; variable < over.dimension(); variable++) {
            doubt += planes.doubt(variable);
        }
        return 4 * doubt;
    }

    /** The point of a box with coordinates z along some axes, and in the middle of the others. */
    private static Box at(Box box, int[] axes, List<Double> z) {
        Box point = Box.of(box.dimension(), axis -> Interval.of(box.mid(axis)));
        for (int i = 0; i < axes.length; i++) {
            double coordinate = box.mid(axes[i]) + z.get(i) * box.width(axes[i]) / 2;
            point = point.with(axes[i], Interval.of(Math.max(box.lo(axes[i]), Math.min(box.hi(axes[i]), coordinate))));
        }
        return point;
    }

    private static List<Double> appended(List<Double> point, double coordinate) {
        List<Double> longer = new ArrayList<>(point);
        longer.add(coordinate);
        return longer;
    }
}
