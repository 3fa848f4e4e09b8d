package dev.bricard.kernel.exchange.dxf;

/** Gives up on one entity, which is then counted as an {@link Omission}. */
final class Unusable extends RuntimeException {
    private static final long serialVersionUID = 1;

    final Omission.Reason reason;

    /** A sentence about this one entity, or empty. */
    final String detail;

    Unusable(Omission.Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
        this.detail = detail;
    }

    static Unusable broken(String detail) {
        return new Unusable(Omission.Reason.BROKEN, detail);
    }

    static Unusable noSize() {
        return new Unusable(Omission.Reason.NO_SIZE, "");
    }
}
