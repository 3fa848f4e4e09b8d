package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Formula.Leaf;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import java.util.ArrayList;
import java.util.List;

/**
 * Regularises a small formula in which a surface occurs twice, by rebuilding it from its truth table. A surface that
 * cancels is left out, and one that only ever bounds the set from one side keeps that side alone.
 */
public final class TruthTable {
    /** The table of each of six inputs: one bit for each of their 64 combinations. */
    private static final long[] INPUTS = {
        0xAAAAAAAAAAAAAAAAL,
        0xCCCCCCCCCCCCCCCCL,
        0xF0F0F0F0F0F0F0F0L,
        0xFF00FF00FF00FF00L,
        0xFFFF0000FFFF0000L,
        0xFFFFFFFF00000000L
    };

    private final List<Leaf> inputs = new ArrayList<>(INPUTS.length);
    private boolean repeats;
    private boolean tooLarge;

    private TruthTable() {}

    public static Formula regularise(Formula formula) {
        if (!(formula instanceof Junction)) {
            return formula;
        }
        TruthTable table = new TruthTable();
        long truth = table.tabulate(formula);
        return table.repeats && !table.tooLarge ? table.build(truth, 0) : formula;
    }

    private long tabulate(Formula formula) {
        if (formula instanceof Leaf leaf) {
            return input(leaf);
        }
        Junction junction = (Junction) formula;
        long truth = junction.all() ? -1 : 0;
        for (int i = 0; i < junction.operands().size() && !tooLarge; i++) {
            long operand = tabulate(junction.operands().get(i));
            truth = junction.all() ? truth & operand : truth | operand;
        }
        return truth;
    }

    private long input(Leaf leaf) {
        for (int i = 0; i < inputs.size(); i++) {
            if (inputs.get(i) instanceof Literal a && leaf instanceof Literal b && a.atom() == b.atom()) {
                repeats = true;
                return a.negated() == b.negated() ? INPUTS[i] : ~INPUTS[i];
            }
        }
        tooLarge = inputs.size() == INPUTS.length;
        inputs.add(leaf);
        return tooLarge ? 0 : INPUTS[inputs.size() - 1];
    }

    /** Shannon's expansion on input i and those after it. */
    private Formula build(long truth, int i) {
        if (truth == 0 || truth == -1) {
            return Constant.of(truth != 0);
        }
        long whenTrue = truth & INPUTS[i];
        whenTrue |= whenTrue >>> (1 << i);
        long whenFalse = truth & ~INPUTS[i];
        whenFalse |= whenFalse << (1 << i);
        if (whenTrue == whenFalse) {
            return build(whenTrue, i + 1);
        }
        Leaf leaf = inputs.get(i);
        Formula ifTrue = build(whenTrue, i + 1);
        Formula ifFalse = build(whenFalse, i + 1);
        return Junction.any(
                (whenTrue & ~whenFalse) == 0 ? ifTrue : Junction.all(leaf, ifTrue),
                (whenFalse & ~whenTrue) == 0 ? ifFalse : Junction.all(leaf.negate(), ifFalse));
    }
}
