package dev.bricard.kernel.exact;

import static dev.bricard.kernel.exact.Estimate.ROUNDOFF;
import static dev.bricard.kernel.exact.Estimate.TINY;
import static java.lang.Math.abs;

import java.util.function.Function;

/**
 * Exact signs of the classic determinants. Each filter's bound grows at least as fast as any partial result, so an
 * overflow makes it infinite or NaN, and it has a floor that exceeds whatever an underflow loses.
 */
public final class Predicates {
    /** Products of numbers between this and its inverse neither underflow nor overflow. */
    private static final double SMALL = 0x1p-250;

    private Predicates() {}

    /** 1 if {@code a}, {@code b}, {@code c} run counter-clockwise, -1 if clockwise, 0 if they lie on one line. */
    public static int orientation(Point2 a, Point2 b, Point2 c) {
        return turn(a, b, a, c);
    }

    /** 1 if the direction from {@code c} to {@code d} points left of that from {@code a} to {@code b}, -1 if right. */
    public static int turn(Point2 a, Point2 b, Point2 c, Point2 d) {
        double left = (b.x() - a.x()) * (d.y() - c.y());
        double right = (b.y() - a.y()) * (d.x() - c.x());
        double determinant = left - right;
        // The sum falls short of |left| + |right| only when their signs differ, and then nothing cancels.
        if (abs(determinant) > 5 * ROUNDOFF * abs(left + right) + TINY) {
            return sign(determinant);
        }
        return exactTurn(a, b, c, d);
    }

    /** 1 if {@code a}, {@code b}, {@code c} run counter-clockwise as seen from {@code d}, 0 if all share a plane. */
    public static int orientation(Point3 a, Point3 b, Point3 c, Point3 d) {
        double ux = b.x() - a.x();
        double uy = b.y() - a.y();
        double uz = b.z() - a.z();
        double vx = c.x() - a.x();
        double vy = c.y() - a.y();
        double vz = c.z() - a.z();
        double wx = d.x() - a.x();
        double wy = d.y() - a.y();
        double wz = d.z() - a.z();
        double determinant = ux * (vy * wz - vz * wy) + vx * (wy * uz - wz * uy) + wx * (uy * vz - uz * vy);
        double spreadX = abs(ux) + abs(vx) + abs(wx);
        double spreadY = abs(uy) + abs(vy) + abs(wy);
        double spreadZ = abs(uz) + abs(vz) + abs(wz);
        if (abs(determinant) > (spreadY * spreadZ + TINY) * spreadX * (9 * ROUNDOFF) + TINY) {
            return sign(determinant);
        }
        return exactOrientation(a, b, c, d);
    }

    /**
     * 1 if {@code d} is inside the circle through the counter-clockwise {@code a}, {@code b}, {@code c}, -1 if outside,
     * 0 if on it. For a clockwise triple the sign is reversed.
     */
    public static int inCircle(Point2 a, Point2 b, Point2 c, Point2 d) {
        double ux = a.x() - d.x();
        double uy = a.y() - d.y();
        double vx = b.x() - d.x();
        double vy = b.y() - d.y();
        double wx = c.x() - d.x();
        double wy = c.y() - d.y();
        double uu = ux * ux + uy * uy;
        double vv = vx * vx + vy * vy;
        double ww = wx * wx + wy * wy;
        double determinant = uu * (vx * wy - vy * wx) + vv * (wx * uy - wy * ux) + ww * (ux * vy - uy * vx);
        // The terms sum to at most a third of this squared, and each has passed through 11 roundings.
        double squares = uu + vv + ww + SMALL;
        if (abs(determinant) > squares * squares * (4 * ROUNDOFF)) {
            return sign(determinant);
        }
        return exactInCircle(a, b, c, d);
    }

    /** The sign of a number that is not zero, without a branch that random input would mispredict. */
    static int sign(double nonzero) {
        return (int) (Double.doubleToRawLongBits(nonzero) >> 63) | 1;
    }

    private static int exactTurn(Point2 a, Point2 b, Point2 c, Point2 d) {
        double ux = exactDifference(b.x(), a.x());
        double uy = exactDifference(b.y(), a.y());
        double vx = exactDifference(d.x(), c.x());
        double vy = exactDifference(d.y(), c.y());
        if (Double.isNaN(ux + uy + vx + vy)) {
            return direction(a, b).cross(direction(c, d)).signum();
        }
        // Rounding is monotonic, so the products order themselves unless they tie. Then their remainders do.
        double left = ux * vy;
        double right = uy * vx;
        return (int) Math.signum(left != right ? left - right : Math.fma(ux, vy, -left) - Math.fma(uy, vx, -right));
    }

    /** NaN unless the difference is a double whose products can neither overflow nor underflow. */
    private static double exactDifference(double a, double b) {
        double difference = a - b;
        boolean exact = a - difference == b && difference + b == a;
        boolean moderate = difference == 0 || (abs(difference) > SMALL && abs(difference) < 1 / SMALL);
        return exact && moderate ? difference : Double.NaN;
    }

    private static int exactOrientation(Point3 a, Point3 b, Point3 c, Point3 d) {
        Vector3<Rational> origin = Vector3.of(a, Rational::of);
        Function<Point3, Vector3<Rational>> to =
                p -> Vector3.<Rational>of(p, Rational::of).minus(origin);
        return to.apply(b).cross(to.apply(c)).dot(to.apply(d)).signum();
    }

    private static int exactInCircle(Point2 a, Point2 b, Point2 c, Point2 d) {
        Vector2<Rational> u = direction(d, a);
        Vector2<Rational> v = direction(d, b);
        Vector2<Rational> w = direction(d, c);
        return u.dot(u)
                .times(v.cross(w))
                .plus(v.dot(v).times(w.cross(u)))
                .plus(w.dot(w).times(u.cross(v)))
                .signum();
    }

    static Vector2<Rational> direction(Point2 from, Point2 to) {
        return Vector2.exactly(to).minus(Vector2.exactly(from));
    }
}
