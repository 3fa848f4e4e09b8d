package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.formula.Exists;
import dev.bricard.kernel.solid.formula.Formula.Constant;
import dev.bricard.kernel.solid.formula.Linear;
import dev.bricard.kernel.solid.local.Narrowing;

/**
 * The boundary of a set with hidden variables. It has no value to follow, so the two planes that hold it in a box bracket
 * each crossing, and the planes of a box round that bracket close in on it quadratically.
 *
 * @param exists not negated, and narrowed to the box
 * @param precision how near to the surface a crossing must be
 */
record HiddenLevel(Exists exists, Box box, double precision) implements Level {
    private static final int MOST_STEPS = 40;

    @Override
    public boolean holds(Vec3 point, Narrowing narrowing) {
        double rise = rise(point);
        Linear planes = exists.linear();
        if (planes.ceiling() + rise < 0 || planes.floor() + rise > 0) {
            return planes.ceiling() + rise < 0;
        }
        return narrowing.narrow(exists, Box.point(point.x(), point.y(), point.z())) != Constant.FALSE;
    }

    @Override
    public Crossing crossing(Vec3 within, Vec3 beyond, Narrowing narrowing) {
        Vec3 along = beyond.minus(within);
        HiddenLevel level = this;
        double lo = 0;
        double hi = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Linear planes = level.exists.linear();
            double start = level.rise(within);
            double climb = level.rise(beyond) - start;
            double before = hi - lo;
            if (climb > 0) {
                double middle = Math.max(lo, Math.min(hi, -(planes.middle() + start) / climb));
                if (planes.ceiling() - planes.floor()
                        <= 2 * precision * level.normal().norm()) {
                    return new Crossing(middle, level.normal());
                }
                lo = Math.max(lo, Math.min(hi, -(planes.ceiling() + start) / climb));
                hi = Math.min(hi, Math.max(lo, -(planes.floor() + start) / climb));
            }
            if (before * along.norm() <= precision) {
                break;
            }
            if (hi - lo > before / 2) {
                double middle = (lo + hi) / 2;
                if (level.holds(within.plus(along.times(middle)), narrowing)) {
                    lo = middle;
                } else {
                    hi = middle;
                }
            }
            Box near = level.around(within.plus(along.times(lo)), within.plus(along.times(hi)));
            if (!(narrowing.narrow(level.exists, near) instanceof Exists narrowed)) {
                break;
            }
            level = new HiddenLevel(narrowed, near, precision);
        }
        return new Crossing((lo + hi) / 2, level.normal());
    }

    /** With some width along every axis, or the planes would not show the whole normal. */
    private Box around(Vec3 a, Vec3 b) {
        double margin = Math.max(precision, a.distanceTo(b)) / 16;
        return box.intersect(Box.of(
                3,
                axis -> new Interval(
                        Math.min(a.get(axis), b.get(axis)) - margin, Math.max(a.get(axis), b.get(axis)) + margin)));
    }

    private double rise(Vec3 point) {
        return normal().dot(point.minus(new Vec3(box.mid(0), box.mid(1), box.mid(2))));
    }

    private Vec3 normal() {
        Linear planes = exists.linear();
        return new Vec3(planes.slope(0) / box.width(0), planes.slope(1) / box.width(1), planes.slope(2) / box.width(2))
                .times(2);
    }
}
