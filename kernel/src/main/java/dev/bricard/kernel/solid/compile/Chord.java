package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.linalg.Vec3;

/** The straight way between the ends of an edge, exactly, and in doubles for quick tests. */
record Chord(Corner from, Corner to, Vec3 start, Vec3 step) {
    /** What meets a chord within this share of its length of an end is taken to meet it there. */
    static final double NEAR_END = 1e-7;

    Chord(Corner from, Corner to) {
        this(from, to, from.rough(), to.minus(from).rough());
    }

    Chord reversed() {
        return new Chord(to, from);
    }

    Corner direction() {
        return to.minus(from);
    }

    /** Whether the two have a point in common. */
    boolean meets(Chord other) {
        int first = Corner.turn(from, to, other.from);
        int last = Corner.turn(from, to, other.to);
        if (first == 0 && last == 0) {
            return spans(other.from) || spans(other.to) || other.spans(from);
        }
        return first != last && Corner.turn(other.from, other.to, from) != Corner.turn(other.from, other.to, to);
    }

    /** Whether the next chord runs straight back along this one. */
    boolean isFoldedBy(Chord next) {
        return Corner.turn(from, to, next.to) == 0
                && direction().dot(next.direction()).signum() < 0;
    }

    /** Whether the discs that have the two for diameters are apart. An edge that is not too curved lies in its disc. */
    boolean isFarFrom(Chord other) {
        return at(0.5).distanceTo(other.at(0.5)) > 0.51 * (step.norm() + other.step.norm());
    }

    Vec3 at(double share) {
        return start.plus(step.times(share));
    }

    private boolean spans(Corner point) {
        return point.minus(from).dot(point.minus(to)).signum() <= 0;
    }
}
