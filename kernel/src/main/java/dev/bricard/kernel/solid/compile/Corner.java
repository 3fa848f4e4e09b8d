package dev.bricard.kernel.solid.compile;

import dev.bricard.kernel.expr.Expr;
import dev.bricard.kernel.expr.Rational;
import dev.bricard.kernel.linalg.Vec3;
import java.util.List;

/** An exact point or vector of the plane. */
record Corner(Rational x, Rational y) {
    /** The decimals that its coordinates print as. */
    static Corner of(Vec3 place) {
        return new Corner(Rational.of(place.x()), Rational.of(place.y()));
    }

    Vec3 rough() {
        return new Vec3(x.doubleValue(), y.doubleValue(), 0);
    }

    Corner plus(Corner other) {
        return new Corner(x.plus(other.x), y.plus(other.y));
    }

    Corner minus(Corner other) {
        return new Corner(x.minus(other.x), y.minus(other.y));
    }

    Corner times(Rational factor) {
        return new Corner(x.times(factor), y.times(factor));
    }

    /** Turned a quarter turn counter-clockwise. */
    Corner left() {
        return new Corner(y.negate(), x);
    }

    Rational dot(Corner other) {
        return x.times(other.x).plus(y.times(other.y));
    }

    Rational cross(Corner other) {
        return left().dot(other);
    }

    /** 1 if the path through the three points turns left, -1 if it turns right, and else 0. */
    static int turn(Corner a, Corner b, Corner c) {
        return b.minus(a).cross(c.minus(b)).signum();
    }

    List<Expr> coordinates() {
        return List.of(Expr.of(x), Expr.of(y));
    }
}
