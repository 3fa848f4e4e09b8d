package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.interval.Elementary;
import dev.bricard.kernel.interval.Interval;
import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.function.IntFunction;

/** A place or a direction whose coordinates are formulas. In the plane, z is 0. */
record Triple(Formula x, Formula y, Formula z) {
    static final Triple ZERO = of(Vec3.ZERO);

    static Triple of(Vec3 vector) {
        return of(axis -> Formula.of(vector.get(axis)));
    }

    static Triple of(IntFunction<Formula> coordinate) {
        return new Triple(coordinate.apply(0), coordinate.apply(1), coordinate.apply(2));
    }

    Formula get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    List<Formula> coordinates() {
        return List.of(x, y, z);
    }

    Vec3 at(double[] point) {
        return new Vec3(x.at(point), y.at(point), z.at(point));
    }

    boolean isConstant() {
        return coordinates().stream().allMatch(Formula.Constant.class::isInstance);
    }

    Triple plus(Triple other) {
        return of(axis -> get(axis).plus(other.get(axis)));
    }

    Triple minus(Triple other) {
        return of(axis -> get(axis).minus(other.get(axis)));
    }

    Triple times(Formula factor) {
        return of(axis -> get(axis).times(factor));
    }

    Formula dot(Triple other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    Formula squared() {
        return dot(this);
    }

    Triple cross(Triple other) {
        return of(axis -> get((axis + 1) % 3)
                .times(other.get((axis + 2) % 3))
                .minus(get((axis + 2) % 3).times(other.get((axis + 1) % 3))));
    }

    /** A quarter turn counter-clockwise, in the plane. */
    Triple left() {
        return new Triple(Formula.ZERO.minus(y), x, Formula.ZERO);
    }

    /** Turned counter-clockwise in the plane. */
    Triple turned(double angle) {
        return times(cosine(angle)).plus(left().times(new Formula.Constant(Elementary.sin(Interval.of(angle)))));
    }

    static Formula cosine(double angle) {
        return new Formula.Constant(Elementary.cos(Interval.of(angle)));
    }

    /** This constant vector at length 1. */
    Triple unit() {
        return times(new Formula.Constant(squared().over(new Interval[0]).sqrt().reciprocal()));
    }
}
