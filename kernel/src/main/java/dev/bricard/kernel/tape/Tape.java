package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.Sparsity;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of formulas, flattened. It gives their values and their sparse Jacobian without allocating. */
public final class Tape {
    private final Op[] ops;
    private final @Nullable Smooth[] functions;
    private final int[] lefts;
    private final int[] rights;
    private final int[] results;
    private final int[] outputs;
    private final int[] sweepStart;
    private final int[] sweeps;
    private final Sparsity sparsity;
    private final double[] registers;
    private final double[] adjoints;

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
        ops = new Op[compiler.steps.size()];
        functions = new Smooth[ops.length];
        for (int step = 0; step < ops.length; step++) {
            ops[step] = compiler.steps.get(step).op;
            functions[step] = compiler.steps.get(step).function;
        }
        lefts = compiler.lefts.toArray();
        rights = compiler.rights.toArray();
        results = compiler.results.toArray();
        sweeps = compiler.sweeps.toArray();
        sparsity = new Sparsity(slots, readStart, compiler.reads.toArray());
        registers = new double[slots + compiler.registers.size()];
        for (int register = slots; register < registers.length; register++) {
            registers[register] = compiler.registers.get(register - slots).drawn();
        }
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

    public void evaluate(double[] slots) {
        System.arraycopy(slots, 0, registers, 0, sparsity.columns());
        for (int step = 0; step < ops.length; step++) {
            double a = registers[lefts[step]];
            double b = registers[rights[step]];
            registers[results[step]] = switch (ops[step]) {
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> a / b;
                case HYPOT -> Math.sqrt(a * a + b * b);
                case ATAN2 -> Op.atan2(a, b);
                case MAX -> Math.max(a, b);
                default -> Objects.requireNonNull(functions[step]).value(a);
            };
        }
    }

    /** A formula's value at the slots last evaluated. */
    public double value(int formula) {
        return registers[outputs[formula]];
    }

    /** Fills in the Jacobian at the slots last evaluated, by one reverse sweep for each formula. */
    public void jacobian(double[] entries) {
        Arrays.fill(adjoints, 0);
        for (int row = 0; row < outputs.length; row++) {
            adjoints[outputs[row]] = 1;
            for (int at = sweepStart[row + 1] - 1; at >= sweepStart[row]; at--) {
                sweepBack(sweeps[at]);
            }
            for (int entry = sparsity.start(row); entry < sparsity.end(row); entry++) {
                entries[entry] = adjoints[sparsity.column(entry)];
                adjoints[sparsity.column(entry)] = 0;
            }
        }
    }

    private void sweepBack(int step) {
        int left = lefts[step];
        int right = rights[step];
        double a = registers[left];
        double b = registers[right];
        double result = registers[results[step]];
        double adjoint = adjoints[results[step]];
        adjoints[results[step]] = 0;
        switch (ops[step]) {
            case ADD -> pass(left, adjoint, right, adjoint);
            case SUBTRACT -> pass(left, adjoint, right, -adjoint);
            case MULTIPLY -> pass(left, adjoint * b, right, adjoint * a);
            case DIVIDE -> pass(left, adjoint / b, right, -adjoint / b * result);
            case HYPOT -> {
                double scale = result == 0 ? 0 : adjoint / result;
                pass(left, scale * a, right, scale * b);
            }
            case ATAN2 -> {
                double scale = adjoint / (a * a + b * b);
                pass(left, scale * b, right, -scale * a);
            }
            case MAX -> adjoints[a >= b ? left : right] += adjoint;
            default ->
                adjoints[left] +=
                        adjoint * Objects.requireNonNull(functions[step]).slope(a);
        }
    }

    private void pass(int left, double toLeft, int right, double toRight) {
        adjoints[left] += toLeft;
        adjoints[right] += toRight;
    }
}
