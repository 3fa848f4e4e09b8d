package dev.bricard.kernel.solid.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** The AND, if {@code all}, or else the OR of two or more operands. None is a constant or a junction of the same kind. */
public record Junction(boolean all, List<Formula> operands, long variables) implements Formula {
    public static Formula all(List<? extends Formula> operands) {
        return of(true, operands, operand -> operand);
    }

    public static Formula all(Formula... operands) {
        return all(List.of(operands));
    }

    public static Formula any(List<? extends Formula> operands) {
        return of(false, operands, operand -> operand);
    }

    public static Formula any(Formula... operands) {
        return any(List.of(operands));
    }

    /** Joins the formulas of some items, and stops at the first that settles the result. */
    public static <T> Formula of(boolean all, List<? extends T> items, Function<T, Formula> formula) {
        List<Formula> kept = new ArrayList<>(Math.min(items.size(), 8));
        long variables = 0;
        for (T item : items) {
            Formula operand = formula.apply(item);
            if (operand instanceof Constant constant) {
                if (constant != Constant.of(all)) {
                    return constant;
                }
            } else if (operand instanceof Junction junction && junction.all == all) {
                kept.addAll(junction.operands);
            } else {
                kept.add(operand);
            }
            variables |= operand.variables();
        }
        if (kept.size() <= 1) {
            return kept.isEmpty() ? Constant.of(all) : kept.get(0);
        }
        return new Junction(all, Collections.unmodifiableList(kept), variables);
    }

    @Override
    public Formula negate() {
        return of(!all, operands, Formula::negate);
    }

    @Override
    public Formula map(Function<Leaf, Formula> replacement) {
        return of(all, operands, operand -> operand.map(replacement));
    }

    @Override
    public int footprint() {
        return 100 + operands.stream().mapToInt(Formula::footprint).sum();
    }
}
