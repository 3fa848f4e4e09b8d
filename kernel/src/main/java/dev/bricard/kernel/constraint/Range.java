package dev.bricard.kernel.constraint;

/** The values that a dimension may take. An end that is absent is infinite. */
public record Range(double min, double max) {
    /** That of a constraint that is no range. */
    public static final Range NONE = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    public boolean hasMin() {
        return min != Double.NEGATIVE_INFINITY;
    }

    public boolean hasMax() {
        return max != Double.POSITIVE_INFINITY;
    }

    public boolean hasEnd() {
        return hasMin() || hasMax();
    }
}
