package dev.bricard.kernel.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Lorentz product against plain geometry, with the examples of Arber and Jean's paper. */
class LieSphereTest {
    private final Random random = new Random(7);

    private Vec3 place(int dimension) {
        return new Vec3(random.nextGaussian(), random.nextGaussian(), dimension == 3 ? random.nextGaussian() : 0);
    }

    private static LieSphere sphere(Vec3 center, double radius) {
        return LieSphere.sphere(Vector.of(center), Scalar.of(radius));
    }

    private static LieSphere plane(Vec3 through, Vec3 normal) {
        return LieSphere.through(Vector.of(through), Vector.of(normal), Scalar.ZERO);
    }

    private static void assertIs(Scalar formula, double wanted) {
        assertThat(formula.drawn()).isCloseTo(wanted, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource({"2, 0", "3, 0", "2, 1e8", "3, 1e8"})
    void productsAreDistancesPowersAndAnglesWhereverTheOriginIs(int dimension, double far) {
        for (int trial = 0; trial < 100; trial++) {
            Vec3 p = place(dimension).plus(Vec3.X.times(far));
            Vec3 q = place(dimension).plus(Vec3.X.times(far));
            Vec3 m = place(dimension).unit();
            Vec3 n = place(dimension).unit();
            double d = p.distanceTo(q);
            double r = random.nextDouble(0.2, 2);
            double s = r + random.nextDouble(0.1, 2);
            LieSphere point = LieSphere.point(Vector.of(p));

            assertIs(point.product(point), 0);
            assertIs(sphere(p, r).product(sphere(p, r)), 1);
            assertIs(point.product(LieSphere.point(Vector.of(q))), -d * d / 2);
            assertIs(point.product(sphere(q, r)), -(d * d - r * r) / (2 * r));
            assertIs(plane(p, m).product(plane(q, n)), m.dot(n));
            assertIs(sphere(p, r).product(sphere(q, s)), (r * r + s * s - d * d) / (2 * r * s));

            assertIs(sphere(q, r).distanceTo(Vector.of(p)), r - d);
            assertIs(plane(q, n).distanceTo(Vector.of(p)), n.dot(p.minus(q)));
            assertIs(sphere(p, r).clearance(sphere(q, s).reversed()), d - r - s);
            assertIs(sphere(p, r).clearance(sphere(q, s), true), s - r - d);
            assertIs(sphere(p, r).clearance(sphere(q, s), false), r - s - d);
            assertIs(sphere(p, r).clearance(plane(q, n)), n.dot(p.minus(q)) - r);
            assertIs(plane(q, n).clearance(sphere(p, r).reversed()), -n.dot(p.minus(q)) - r);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1e-4, 1e-9, 1e-15, 0, -1e-15, -1e-9, -0.3, -2})
    void aBendKeepsItsDigitsThroughStraight(double bulge) {
        Point start = Point.unnamed(Vector.of(new Vec3(-1, 0, 0)));
        Bend bend = new Bend(start, Point.unnamed(Vector.of(Vec3.X)), Scalar.of(bulge));
        // On a chord of 2 its middle is the bulge below the chord's.
        Point chordMiddle = Point.unnamed(Vector.ZERO);
        if (Math.abs(bulge) < 1) {
            assertThat(bend.signedDistance(chordMiddle).drawn()).isCloseTo(bulge, within(1e-15 * Math.abs(bulge)));
        }
        assertIs(bend.signedDistance(Point.unnamed(Vector.of(new Vec3(0, -bulge, 0)))), 0);
        double half = 2 * Math.atan(bulge);
        assertIs(bend.length(), bulge == 0 ? 2 : 2 * half / Math.sin(half));
    }
}
