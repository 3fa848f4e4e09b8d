package dev.bricard.kernel.solid.formula;

import dev.bricard.kernel.expr.Tape;

/** Sets of variables, as the bits of a long. The axes of space come first, and hidden variables after them. */
public final class Variables {
    public static final int MOST = Long.SIZE;

    private Variables() {}

    public static long only(int variable) {
        return 1L << variable;
    }

    public static long first(int count) {
        return count == MOST ? -1 : only(count) - 1;
    }

    public static long of(Tape tape) {
        return tape.variables().stream().mapToLong(Variables::only).reduce(0, (a, b) -> a | b);
    }

    public static boolean has(long set, int variable) {
        return (set & only(variable)) != 0;
    }

    /** The members, in increasing order. */
    public static int[] list(long set) {
        int[] members = new int[Long.bitCount(set)];
        long rest = set;
        for (int i = 0; i < members.length; i++, rest &= rest - 1) {
            members[i] = Long.numberOfTrailingZeros(rest);
        }
        return members;
    }
}
