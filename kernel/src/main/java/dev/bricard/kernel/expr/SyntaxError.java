package dev.bricard.kernel.expr;

/** Text that is no expression. The message says what is wrong, and where. */
public final class SyntaxError extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;

    SyntaxError(String problem, int position) {
        super(problem + " at position " + position);
        this.position = position;
    }

    /** The place of the fault, counting characters from 1. */
    public int position() {
        return position;
    }
}
