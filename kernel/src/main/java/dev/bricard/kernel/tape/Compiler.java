package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.IntList;
import java.util.ArrayList;
import java.util.List;

/**
 * Lays formulas out as straight-line code over registers: the slots, then a register for each step, then the constants.
 * Steps of one depth and one operation stand together, so that a run of them is a loop with no branch in it.
 */
final class Compiler {
    private static final int OPS = Op.values().length;

    /** The steps that each formula's gradient passes through, operands first, each by the name of its result. */
    final IntList sweeps = new IntList();

    /** The unknowns that each formula reads. */
    final IntList reads = new IntList();

    private final List<Scalar> steps = new ArrayList<>();
    private final List<Scalar> constants = new ArrayList<>(List.of(Scalar.ZERO));
    private final IntList lefts = new IntList();
    private final IntList rights = new IntList();
    private final Object mark = new Object();
    private final int slots;
    private int[] placeOfStep = {};
    private int deepest;
    private int formula;

    Compiler(int slots) {
        this.slots = slots;
    }

    /** A name for a formula's value, which {@link #register} resolves later. A formula that is used twice is computed once. */
    int emit(Scalar node) {
        if (node.op == Op.CONSTANT) {
            if (node.isZero()) {
                return ~0;
            }
            constants.add(node);
            return ~(constants.size() - 1);
        }
        if (!mark.equals(node.compiledBy)) {
            if (node.op != Op.UNKNOWN && node.op != Op.STORED) {
                int left = emit(node.left);
                int right = emit(node.right);
                node.register = slots + steps.size();
                steps.add(node);
                lefts.add(left);
                rights.add(right);
                deepest = Math.max(deepest, node.depth);
            }
            node.compiledBy = mark;
            node.sweptBy = 0;
        }
        return node.register;
    }

    /** Records the sweep and the reads of a formula that has been emitted. */
    void differentiate(Scalar root) {
        formula++;
        sweep(root);
    }

    private void sweep(Scalar node) {
        if (!node.varies() || node.sweptBy == formula) {
            return;
        }
        node.sweptBy = formula;
        if (node.op == Op.UNKNOWN) {
            reads.add(node.register);
        } else {
            sweep(node.left);
            sweep(node.right);
            sweeps.add(node.register);
        }
    }

    /** Sorts the steps, once all formulas have been emitted. */
    Code finish() {
        int[] next = new int[(deepest + 1) * OPS + 1];
        for (Scalar step : steps) {
            next[runOf(step) + 1]++;
        }
        IntList runEnds = new IntList();
        for (int run = 1; run < next.length; run++) {
            if (next[run] > 0) {
                runEnds.add(next[run - 1] + next[run]);
            }
            next[run] += next[run - 1];
        }
        placeOfStep = new int[steps.size()];
        Code code = new Code(slots, steps.size(), runEnds.toArray());
        for (int step = 0; step < placeOfStep.length; step++) {
            Scalar node = steps.get(step);
            placeOfStep[step] = next[runOf(node)]++;
            code.set(placeOfStep[step], node, register(lefts.get(step)), register(rights.get(step)));
        }
        return code;
    }

    @SuppressWarnings("EnumOrdinal") // Any numbering of the operations would do.
    private static int runOf(Scalar step) {
        return step.depth * OPS + step.op.ordinal();
    }

    int register(int name) {
        return name < 0 ? slots + steps.size() + ~name : name < slots ? name : slots + placeOfStep[name - slots];
    }

    /** With the constants in place. */
    double[] registers() {
        int first = slots + steps.size();
        double[] registers = new double[first + constants.size()];
        for (int i = 0; i < constants.size(); i++) {
            registers[first + i] = constants.get(i).drawn();
        }
        return registers;
    }
}
