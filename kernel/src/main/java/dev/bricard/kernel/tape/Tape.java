package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.Sparsity;
import java.util.Arrays;
import java.util.List;

/** A list of formulas, flattened. It gives their values and their sparse Jacobian without allocating. */
public final class Tape {
    private final Code code;
    private final int[] outputs;
    private final int[] sweepStart;
    private final int[] sweeps;
    private final Sparsity sparsity;
    private final double[] registers;
    private final double[] slopes;
    private final double[] adjoints;
    private boolean isEvaluated;

    private Tape(int slots, List<Scalar> formulas, boolean withGradients) {
        Compiler compiler = new Compiler(slots);
        outputs = new int[formulas.size()];
        sweepStart = new int[outputs.length + 1];
        int[] readStart = new int[outputs.length + 1];
        for (int row = 0; row < outputs.length; row++) {
            outputs[row] = compiler.emit(formulas.get(row));
            if (withGradients) {
                compiler.differentiate(formulas.get(row));
            }
            sweepStart[row + 1] = compiler.sweeps.size();
            readStart[row + 1] = compiler.reads.size();
        }
        code = compiler.finish();
        for (int row = 0; row < outputs.length; row++) {
            outputs[row] = compiler.register(outputs[row]);
        }
        sweeps = compiler.sweeps.toArray();
        for (int at = 0; at < sweeps.length; at++) {
            sweeps[at] = compiler.register(sweeps[at]) - slots;
        }
        sparsity = new Sparsity(slots, readStart, compiler.reads.toArray());
        registers = compiler.registers();
        slopes = new double[withGradients ? 2 * code.lefts.length : 0];
        adjoints = new double[withGradients ? registers.length : 0];
    }

    /** A tape for values alone. */
    public static Tape ofValues(State state, List<Scalar> formulas) {
        return new Tape(state.size(), formulas, false);
    }

    public static Tape withGradients(State state, List<Scalar> formulas) {
        return new Tape(state.size(), formulas, true);
    }

    /** A row for each formula and a column for each slot. */
    public Sparsity sparsity() {
        return sparsity;
    }

    /** Says whether the slots were new. The solver often comes back to where it last was, and that costs a comparison. */
    public boolean evaluate(double[] slots) {
        int count = sparsity.columns();
        if (isEvaluated && Arrays.equals(slots, 0, count, registers, 0, count)) {
            return false;
        }
        System.arraycopy(slots, 0, registers, 0, count);
        code.evaluate(registers);
        isEvaluated = true;
        return true;
    }

    /** A formula's value at the slots last evaluated. */
    public double value(int formula) {
        return registers[outputs[formula]];
    }

    /** Fills in the Jacobian at the slots last evaluated, by one reverse sweep for each formula. */
    public void jacobian(double[] entries) {
        code.differentiate(registers, slopes);
        int slots = sparsity.columns();
        for (int row = 0; row < outputs.length; row++) {
            adjoints[outputs[row]] = 1;
            for (int at = sweepStart[row + 1] - 1; at >= sweepStart[row]; at--) {
                int step = sweeps[at];
                double adjoint = adjoints[slots + step];
                adjoints[slots + step] = 0;
                adjoints[code.lefts[step]] += adjoint * slopes[2 * step];
                adjoints[code.rights[step]] += adjoint * slopes[2 * step + 1];
            }
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                entries[entry] = adjoints[sparsity.column(entry)];
                adjoints[sparsity.column(entry)] = 0;
            }
        }
    }
}
