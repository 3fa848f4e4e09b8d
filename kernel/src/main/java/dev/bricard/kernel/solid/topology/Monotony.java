package dev.bricard.kernel.solid.topology;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Exists.Cell;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.solid.local.Conjunction;
import dev.bricard.kernel.solid.local.Descent;
import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.solid.query.Patch;
import java.util.List;

/** Proves that moving along an axis within a box never leaves the set, which then retracts onto the face ahead. */
final class Monotony {
    private Monotony() {}

    static boolean holds(Patch patch, int axis, int sign, Narrowing narrowing) {
        return patch.formula().leaves().stream()
                .allMatch(leaf ->
                        !Variables.has(leaf.variables(), axis) || falls(leaf, patch.box(), axis, sign, narrowing));
    }

    /** The conjuncts of a cell that may be zero in it. The others hold with room to spare. */
    static List<Formula> binding(Cell cell) {
        return cell.body().conjuncts().stream()
                .filter(conjunct -> !(conjunct instanceof Literal literal
                        && literal.linear().highest() < 0))
                .toList();
    }

    private static boolean falls(Leaf leaf, Box box, int axis, int sign, Narrowing narrowing) {
        if (leaf instanceof Literal literal) {
            Interval slope = narrowing.gradient(literal, box).side(axis);
            return sign > 0 ? slope.hi() < 0 : slope.lo() > 0;
        }
        if (leaf instanceof Equality) {
            return false;
        }
        // A complement is never left going one way if the set is never left going the other.
        Exists exists = (Exists) leaf;
        int inward = exists.negated() ? -sign : sign;
        long moving = Exists.variablesOf(exists.hidden()) | Variables.only(axis);
        return exists.cells().stream().allMatch(cell -> {
            List<Formula> changing = binding(cell).stream()
                    .filter(conjunct -> (conjunct.variables() & moving) != 0)
                    .toList();
            Conjunction rows = Conjunction.of(Junction.all(changing));
            return changing.isEmpty()
                    || (rows.whole() && new Descent(rows, exists.hiddenVariables()).along(axis, inward));
        });
    }
}
