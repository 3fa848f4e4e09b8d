package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.IntList;
import java.util.ArrayList;
import java.util.List;

/** Lays formulas out as straight-line code over registers, the first of which are the slots. */
final class Compiler {
    final List<Scalar> steps = new ArrayList<>();
    final IntList lefts = new IntList();
    final IntList rights = new IntList();
    final IntList results = new IntList();
    /** What each register past the slots holds at first. */
    final List<Scalar> registers = new ArrayList<>();

    /** The steps that each formula's gradient passes through, operands first. */
    final IntList sweeps = new IntList();
    /** The unknowns that each formula reads. */
    final IntList reads = new IntList();

    private final Object mark = new Object();
    private final int slots;
    private final IntList stepOfRegister = new IntList();
    private int formula;

    Compiler(int slots) {
        this.slots = slots;
    }

    /** The register that will hold a formula's value. A formula that is used twice is computed once. */
    int emit(Scalar node) {
        if (node.op == Op.CONSTANT) {
            return allocate(node);
        }
        if (!mark.equals(node.compiledBy)) {
            if (node.op != Op.UNKNOWN && node.op != Op.STORED) {
                int left = emit(node.left);
                int right = emit(node.right);
                node.register = allocate(node);
                steps.add(node);
                lefts.add(left);
                rights.add(right);
                results.add(node.register);
            }
            node.compiledBy = mark;
            node.sweptBy = 0;
        }
        return node.register;
    }

    private int allocate(Scalar node) {
        registers.add(node);
        stepOfRegister.add(steps.size());
        return slots + registers.size() - 1;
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
            sweeps.add(stepOfRegister.get(node.register - slots));
        }
    }
}
