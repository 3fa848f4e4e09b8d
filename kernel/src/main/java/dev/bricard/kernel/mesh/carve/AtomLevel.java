package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.formula.Formula.Literal;
import dev.bricard.kernel.solid.local.Narrowing;

/**
 * The zero of a function of the point alone.
 *
 * @param kinked whether it may have sharp edges of its own, which only its normals show
 * @param precision how near to the surface a crossing must be
 */
record AtomLevel(Literal literal, boolean kinked, double precision) implements Level {
    private static final int MOST_STEPS = 100;

    @Override
    public boolean holds(Vec3 point, Narrowing narrowing) {
        return value(point, narrowing) <= 0;
    }

    /** False position, in which an end that stays counts for less each time. Every fourth step is a bisection. */
    @Override
    public Crossing crossing(Vec3 within, Vec3 beyond, Narrowing narrowing) {
        Vec3 along = beyond.minus(within);
        double close = precision / along.norm();
        double lo = 0;
        double hi = 1;
        double below = value(within, narrowing);
        double above = value(beyond, narrowing);
        double share = Double.NaN;
        for (int step = 1, lastSide = 0; step <= MOST_STEPS && hi - lo > close; step++) {
            double secant = lo + (hi - lo) * below / (below - above);
            share = step % 4 != 0 && secant > lo && secant < hi ? secant : (lo + hi) / 2;
            double value = value(within.plus(along.times(share)), narrowing);
            if (Double.isFinite(above) && Math.abs(value) * (hi - lo) < close * Math.min(-below, above)) {
                break;
            }
            if (value <= 0) {
                lo = share;
                below = value;
                above /= lastSide < 0 ? 2 : 1;
            } else {
                hi = share;
                above = value;
                below /= lastSide > 0 ? 2 : 1;
            }
            lastSide = value <= 0 ? -1 : 1;
        }
        share = Double.isNaN(share) ? 0 : share;
        return new Crossing(share, kinked ? gradient(within.plus(along.times(share)), narrowing) : Vec3.ZERO);
    }

    private double value(Vec3 point, Narrowing narrowing) {
        Interval value = narrowing.enclose(literal.tape(), Box.point(point.x(), point.y(), point.z()));
        return value.isEmpty() ? Double.POSITIVE_INFINITY : value.mid();
    }

    private Vec3 gradient(Vec3 point, Narrowing narrowing) {
        Box gradient = narrowing.gradient(literal, Box.point(point.x(), point.y(), point.z()));
        return gradient.isBounded() ? new Vec3(gradient.mid(0), gradient.mid(1), gradient.mid(2)) : Vec3.ZERO;
    }
}
