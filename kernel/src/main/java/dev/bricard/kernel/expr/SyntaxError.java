package dev.bricard.kernel.expr;

import dev.bricard.kernel.work.Refusal;

/** Text that is no expression. The message says what is wrong, and where. */
public final class SyntaxError extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final boolean isPastLimit;

    SyntaxError(String problem, int position, boolean isPastLimit) {
        super(problem + " at position " + position);
        this.position = position;
        this.isPastLimit = isPastLimit;
    }

    /** The place of the fault, counting characters from 1. */
    public int position() {
        return position;
    }

    /** Why a request with this text is refused. */
    public Refusal.Reason reason() {
        return isPastLimit ? Refusal.Reason.LIMIT_EXCEEDED : Refusal.Reason.BAD_VALUE;
    }
}
