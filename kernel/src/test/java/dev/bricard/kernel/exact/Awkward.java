package dev.bricard.kernel.exact;

import java.util.List;
import java.util.SplittableRandom;

/** Coordinates that are degenerate, or miss being so by a few units in the last place, at any scale. */
final class Awkward {
    private static final int[] EXPONENTS = {
        0, 0, 0, 0, 0, 0, 0, 0, 20, -30, 255, 340, 510, 1015, -270, -360, -540, -1070
    };

    private final SplittableRandom random;
    private double unit = 1;
    private double shift;
    private int nudge;

    Awkward(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Starts a case at any scale that doubles reach. */
    void nextCase() {
        nextModerateCase();
        unit = Math.scalb(unit, EXPONENTS[random.nextInt(EXPONENTS.length)]);
    }

    void nextModerateCase() {
        unit = random.nextBoolean() ? 1 : random.nextDouble(0.5, 1);
        shift = random.nextBoolean() ? 0 : random.nextDouble(-50, 50);
        nudge = random.nextInt(3);
    }

    double coordinate() {
        double value = (random.nextInt(-2, 3) + shift) * unit;
        return value == 0 ? 0 : value + random.nextInt(-nudge, nudge + 1) * Math.ulp(value);
    }

    Point2 point2() {
        return new Point2(coordinate(), coordinate());
    }

    Point3 point3() {
        return new Point3(coordinate(), coordinate(), coordinate());
    }

    Segment2 segment() {
        return new Segment2(point2(), point2());
    }

    /** A grid whose lines and half lines pass through or near the case's crossings. */
    Grid grid() {
        return Grid.binary(unit / (1 << random.nextInt(3)));
    }

    Rounding rounding() {
        return List.of(Rounding.values()).get(random.nextInt(3));
    }
}
