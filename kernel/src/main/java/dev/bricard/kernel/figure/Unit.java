package dev.bricard.kernel.figure;

/** What an equation's formula measures, which says when it is met. */
public enum Unit {
    LENGTH(0),
    AREA(0),
    /** A pure number, or an angle that does not wrap. */
    RATIO(0),
    /** A number of any unit, whose error is its value over its slope. */
    ANY(0),
    /** An angle, the same after a whole turn. */
    TURN(2 * Math.PI),
    /** An angle between lines, the same after half a turn. */
    HALF_TURN(Math.PI);

    private final double period;

    Unit(double period) {
        this.period = period;
    }

    /** The least difference that means the same. */
    public double wrap(double difference) {
        return period == 0 || Math.abs(difference) < 1
                ? difference
                : difference - period * Math.rint(difference / period);
    }
}
