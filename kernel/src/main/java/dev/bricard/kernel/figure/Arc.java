package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Smooth;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** An arc of a circle, which runs counter-clockwise. Its radius is read at its start. */
public record Arc(Point center, Point start, Point end, Scalar radius, Scalar sweep) implements Round, Stroke {
    /** An arc whose ends are tied together is {@code closed}, and sweeps a whole turn. */
    public static Arc of(Point center, Point start, Point end, boolean closed) {
        Vector first = center.to(start);
        Scalar sweep = closed ? Scalar.of(2 * Math.PI) : sweep(first, center.to(end));
        return new Arc(center, start, end, first.norm(), sweep);
    }

    /** The counter-clockwise angle from one vector to another, from 0 to 2π. */
    public static Scalar sweep(Vector from, Vector to) {
        return Scalar.atan2(to.wedge(from), from.dot(to).negated()).plus(Math.PI);
    }

    @Override
    public Scalar length() {
        return radius.times(sweep);
    }

    @Override
    public List<Point> points() {
        return List.of(center, start, end);
    }

    @Override
    public Scalar lens() {
        return radius.squared().times(sweep.minus(sweep.through(Smooth.SIN))).times(0.5);
    }

    @Override
    public Scalar fromMiddle(Point point) {
        return turnFromMiddle(point).over(sweep);
    }

    /** From -π to π, so that it jumps in the middle of what the arc leaves open. */
    public Scalar turnFromMiddle(Point point) {
        return center.to(start).turned(sweep.times(0.5)).turnTo(center.to(point));
    }
}
