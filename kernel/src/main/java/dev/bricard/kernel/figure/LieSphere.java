package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;

/**
 * An oriented line, circle, plane or sphere, or a point, as the quadratic
 *
 * <pre>f(x) = level + normal · (x - origin) - curvature |x - origin|² / 2</pre>
 *
 * <p>The Lorentz product of two of them about one origin is n·n' + k h' + k' h, for normals n, curvatures k and levels
 * h. That of a sphere with itself is 1, and of a point with itself 0. A point's product with a sphere is f there, and
 * two spheres' is the cosine of the angle at which they cross. These coordinates are squares, and lose half their
 * digits far from the origin, so each sphere keeps an origin of its own, and products are taken about an operand's.
 */
public record LieSphere(Vector origin, Vector normal, Scalar curvature, Scalar level) {
    static LieSphere point(Vector at) {
        return new LieSphere(at, Vector.ZERO, Scalar.ONE, Scalar.ZERO);
    }

    /** Positive inside. */
    static LieSphere sphere(Vector center, Scalar radius) {
        return new LieSphere(center, Vector.ZERO, Scalar.ONE.over(radius), radius.times(0.5));
    }

    /** The one through a place, with a unit normal and a curvature there, which is 0 for a line or a plane. */
    static LieSphere through(Vector place, Vector unitNormal, Scalar curvature) {
        return new LieSphere(place, unitNormal, curvature, Scalar.ZERO);
    }

    /** The same sphere, written about another origin. */
    LieSphere centeredAt(Vector place) {
        Vector shift = place.minus(origin);
        Vector moved = normal.minus(shift.times(curvature));
        Scalar drop = curvature.times(0.5).times(shift.dot(shift));
        return new LieSphere(
                place, moved, curvature, level.plus(normal.dot(shift)).minus(drop));
    }

    /** The same set of points, with its sides exchanged. */
    public LieSphere reversed() {
        return new LieSphere(origin, Vector.ZERO.minus(normal), curvature.negated(), level.negated());
    }

    /** The Lorentz product. */
    public Scalar product(LieSphere other) {
        LieSphere near = other.centeredAt(origin);
        return normal.dot(near.normal).plus(curvature.times(near.level)).plus(near.curvature.times(level));
    }

    /** The signed distance of a place: its product with this sphere, rescaled to a length. */
    Scalar distanceTo(Vector place) {
        Scalar power = point(place).product(this);
        return curvature.isZero()
                ? power
                : power.times(2).over(centeredAt(place).normal.norm().plus(1));
    }

    /**
     * The gap between two spheres where their normals agree: 0 when they touch so, and below 0 when they cross. It is
     * their product less 1, rescaled to a length.
     *
     * @param firstBendsMore whether this one is meant to curve more towards the positive side than the other
     */
    public Scalar clearance(LieSphere other, boolean firstBendsMore) {
        LieSphere near = other.centeredAt(origin);
        Scalar bending = firstBendsMore ? curvature.minus(near.curvature) : near.curvature.minus(curvature);
        // The distance between the centres times both curvatures, which stays finite as either goes straight.
        Scalar apart =
                normal.times(near.curvature).minus(near.normal.times(curvature)).norm();
        if (bending.drawn() < 0) {
            // The same number with the conjugate multiplied out, where the form below would be 0 / 0.
            return bending.minus(apart).over(curvature.times(near.curvature));
        }
        // 2 (product - 1) is minus the square of the difference, which keeps its digits when the two are alike.
        Vector turn = normal.minus(near.normal);
        Scalar square = turn.dot(turn)
                .plus(curvature
                        .minus(near.curvature)
                        .times(level.minus(near.level))
                        .times(2));
        return square.negated().over(apart.plus(bending));
    }

    /** The clearance, for the one that curves more in the drawing. */
    public Scalar clearance(LieSphere other) {
        return clearance(other, curvature.drawn() >= other.curvature.drawn());
    }
}
