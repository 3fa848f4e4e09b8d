package dev.bricard.kernel.solid.local;

import dev.bricard.kernel.expr.Evaluator;
import dev.bricard.kernel.expr.Tape;
import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Equality;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.formula.Junction;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.formula.TruthTable;
import dev.bricard.kernel.solid.formula.Variables;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Narrows formulas to boxes. Each thread needs its own. Its unit of work is one run of a tape, and it throws
 * {@link dev.bricard.kernel.work.BudgetExhausted} when the budget is spent.
 */
public final class Narrowing {
    private static final int RUNS_BETWEEN_CHECKS = 1024;
    private static final int MOST_COMBINED = 16;
    private static final int MOST_CELLS = 1024;

    private final Evaluator evaluator = new Evaluator();
    private final Budget budget;
    private long runs;

    public Narrowing(Budget budget) {
        this.budget = budget;
    }

    /** A constant if the box is decided. Otherwise the leaves that still matter there, each with its planes. */
    public Formula narrow(Formula formula, Box box) {
        // Plain intervals are cheapest, and decide most leaves of a large formula.
        Formula screened =
                formula instanceof Junction ? TruthTable.regularise(formula.map(leaf -> screened(leaf, box))) : formula;
        return combined(TruthTable.regularise(screened.map(leaf -> narrowed(leaf, box))));
    }

    /** How many tapes have been run: a measure of cost that does not depend on the machine. */
    public long runs() {
        return runs;
    }

    /** Encloses the literal's function. It is +∞ where the atom is undefined, so a complement keeps those points. */
    public Interval range(Literal literal, Box box) {
        Interval range = enclose(literal.tape(), box);
        if (!evaluator.isDefined()) {
            range = new Interval(range.isEmpty() ? Double.MAX_VALUE : range.lo(), Double.POSITIVE_INFINITY);
        }
        return literal.negated() ? range.negate() : range;
    }

    /** Encloses the gradient of the literal's function. */
    public Box gradient(Literal literal, Box box) {
        enclose(literal.tape(), box);
        Box gradient = evaluator.gradient();
        return literal.negated()
                ? Box.of(gradient.dimension(), i -> gradient.side(i).negate())
                : gradient;
    }

    public Interval enclose(Tape tape, Box box) {
        if (++runs % RUNS_BETWEEN_CHECKS == 0) {
            budget.spend(RUNS_BETWEEN_CHECKS);
            budget.check();
        }
        return evaluator.enclose(tape, box);
    }

    /**
     * The leaf with its planes over the box, or false. An atom that holds all over the box is kept, since its value
     * still counts in a search of hidden variables.
     */
    public Formula linearised(Leaf leaf, Box box) {
        if (leaf instanceof Exists exists) {
            Exists plain = exists.negated() ? exists.negate() : exists;
            Formula found = new HiddenSearch(this, plain, box, MOST_CELLS).run().formula();
            return exists.negated() ? found.negate() : found;
        }
        if (leaf instanceof Equality equality) {
            if (!enclose(equality.atom().tape(), box).contains(0)) {
                return Constant.FALSE;
            }
            Linear planes = planes(equality.atom().tape(), Interval.ENTIRE, box);
            return planes.lowest() > 0 || planes.highest() < 0 ? Constant.FALSE : equality.with(planes);
        }
        Literal literal = (Literal) leaf;
        return withPlanes(literal, range(literal, box), box);
    }

    Linear planes(Equality equality, Box box) {
        enclose(equality.atom().tape(), box);
        return planes(equality.atom().tape(), Interval.ENTIRE, box);
    }

    /** The gradient of a tape over a box, which is unbounded if the tape may be undefined there. */
    Box gradient(Tape tape, Box box) {
        enclose(tape, box);
        return evaluator.gradient();
    }

    private Formula screened(Leaf leaf, Box box) {
        if (leaf instanceof Literal literal) {
            Interval range = range(literal, box);
            return range.contains(0) ? leaf : Constant.of(range.hi() < 0);
        }
        return leaf;
    }

    private Formula narrowed(Leaf leaf, Box box) {
        if (!(leaf instanceof Literal literal)) {
            return linearised(leaf, box);
        }
        Interval range = range(literal, box);
        Formula result = range.hi() < 0 ? Constant.TRUE : withPlanes(literal, range, box);
        return result instanceof Literal bounded && bounded.linear().highest() < 0 ? Constant.TRUE : result;
    }

    /** Continues from the run of the literal's tape that gave {@code range}. */
    private Formula withPlanes(Literal literal, Interval range, Box box) {
        if (range.lo() > 0) {
            return Constant.FALSE;
        }
        Literal shortened = literal.with(evaluator.shortened());
        Linear planes = planes(shortened.tape(), literal.negated() ? range.negate() : range, box);
        Linear signed = literal.negated() ? planes.negate() : planes;
        return signed.lowest() > 0 ? Constant.FALSE : shortened.with(signed);
    }

    /** Continues from the last run, which was of this function over this box. */
    private Linear planes(Tape tape, Interval range, Box box) {
        Box gradient = evaluator.gradient();
        if (!evaluator.isDefined() || !gradient.isBounded()) {
            return Linear.level(range);
        }
        return Linear.ofGradient(enclose(tape, box.centre()), gradient, box);
    }

    /** Decides junctions whose leaves each cross the box, but cannot hold together there, or cannot fail together. */
    private static Formula combined(Formula formula) {
        if (!(formula instanceof Junction junction) || junction.operands().size() > MOST_COMBINED) {
            return formula;
        }
        List<Linear> rows = new ArrayList<>();
        long seen = 0;
        boolean coupled = false;
        boolean failsAtCentre = false;
        boolean nested = false;
        for (Formula operand : junction.operands()) {
            nested |= operand instanceof Junction;
            if (operand instanceof Literal || operand instanceof Exists) {
                Linear row = junction.all()
                        ? ((Leaf) operand).linear()
                        : ((Leaf) operand).linear().negate();
                if (row.floor() > Double.NEGATIVE_INFINITY) {
                    rows.add(row);
                    failsAtCentre |= row.floor() > 0;
                    coupled |= (seen & operand.variables()) != 0;
                    seen |= operand.variables();
                }
            }
        }
        if (coupled
                && failsAtCentre
                && new Conjunction(rows, List.of(), false)
                                .deepest(Variables.list(seen))
                                .proof()
                                .lowest()
                        > 0) {
            return Constant.of(!junction.all());
        }
        return nested ? Junction.of(junction.all(), junction.operands(), Narrowing::combined) : junction;
    }
}
