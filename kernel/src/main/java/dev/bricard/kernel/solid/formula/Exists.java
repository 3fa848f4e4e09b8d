package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import java.util.Arrays;
import java.util.List;

/**
 * The points for which the body holds at some value of the hidden variables; or, if negated, the rest.
 *
 * @param cells wherever the body's least value is at most zero, it is reached in one of these
 */
public record Exists(
        List<Hidden> hidden, Formula body, boolean negated, List<Cell> cells, long variables, Linear linear)
        implements Formula.Leaf {
    /**
     * A hidden variable.
     *
     * @param domain the body is false at its ends and beyond
     * @param speed about how far the set moves for a unit of this variable
     * @param source the id of the node that hides it
     */
    public record Hidden(int variable, Interval domain, double speed, String source) {}

    /** A box of the hidden variables, in their order, and what is left of the body there. */
    public record Cell(Box box, Formula body) {}

    public Exists(List<Hidden> hidden, Formula body) {
        this(
                hidden,
                body,
                false,
                List.of(new Cell(Box.of(hidden.size(), i -> hidden.get(i).domain), body)),
                body.variables() & ~variablesOf(hidden),
                Linear.UNKNOWN);
    }

    public static long variablesOf(List<Hidden> hidden) {
        return hidden.stream().mapToLong(each -> Variables.only(each.variable)).reduce(0, (a, b) -> a | b);
    }

    public int[] hiddenVariables() {
        int[] numbers = new int[hidden.size()];
        Arrays.setAll(numbers, i -> hidden.get(i).variable);
        return numbers;
    }

    /** The box in which the free variables range over {@code outer} and the hidden ones over {@code cell}. */
    public Box lift(Box outer, Box cell) {
        int dimension = outer.dimension();
        for (Hidden each : hidden) {
            dimension = Math.max(dimension, each.variable + 1);
        }
        Interval[] sides = new Interval[dimension];
        Arrays.setAll(sides, i -> i < outer.dimension() ? outer.side(i) : Interval.ZERO);
        for (int i = 0; i < hidden.size(); i++) {
            sides[hidden.get(i).variable] = cell.side(i);
        }
        return Box.of(sides);
    }

    public Exists with(List<Cell> survivors, Linear bounds) {
        return new Exists(hidden, body, negated, survivors, variables, bounds);
    }

    @Override
    public Exists negate() {
        return new Exists(hidden, body, !negated, cells, variables, linear.negate());
    }

    @Override
    public int footprint() {
        return 200
                + cells.stream().mapToInt(cell -> 100 + cell.body.footprint()).sum();
    }
}
