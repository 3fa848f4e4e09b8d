package dev.bricard.kernel.profile;

/** The numbers from {@code low} to {@code high}. */
record Range(double low, double high) {
    double length() {
        return high - low;
    }

    /** Negative if they overlap. */
    double gapTo(Range other) {
        return Math.max(low - other.high, other.low - high);
    }
}
