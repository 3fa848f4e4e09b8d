package dev.bricard.kernel.solid.query;

import static dev.bricard.kernel.interval.Outward.addDown;
import static dev.bricard.kernel.interval.Outward.addUp;

import dev.bricard.kernel.interval.Box;
import dev.bricard.kernel.interval.Interval;
import java.util.Optional;

/** Running sums of volume and of its first moments about an origin, which should be near the set. */
final class Tally {
    private final Box origin;
    /** The moment along each axis, and then the volume. */
    private final double[] lo;

    private final double[] hi;
    private long boxes;
    private double worstOpen;

    Tally(Box origin) {
        this.origin = origin;
        this.lo = new double[origin.dimension() + 1];
        this.hi = new double[origin.dimension() + 1];
    }

    /** Adds a box. If it could still be split, {@code openDoubt} is how much it leaves in doubt, and otherwise 0. */
    void add(Box box, Share share, double openDoubt) {
        Interval whole = box.volume();
        Interval volume = whole.times(share.fraction());
        for (int axis = 0; axis < origin.dimension(); axis++) {
            Interval radius = box.radius(axis);
            Interval arm = Interval.of(box.lo(axis)).minus(origin.side(axis)).plus(radius);
            add(
                    axis,
                    arm.times(volume)
                            .plus(whole.times(radius).times(share.moments().side(axis))));
        }
        add(origin.dimension(), volume);
        boxes++;
        worstOpen = Math.max(worstOpen, openDoubt);
    }

    void add(Tally other) {
        for (int i = 0; i < lo.length; i++) {
            add(i, other.sum(i));
        }
        boxes += other.boxes;
        worstOpen = Math.max(worstOpen, other.worstOpen);
    }

    Interval volume() {
        return sum(origin.dimension()).max(Interval.ZERO);
    }

    /** Nothing until the volume is known to be above zero. */
    Optional<Box> centroid() {
        return Optional.of(volume())
                .filter(volume -> volume.lo() > 0)
                .map(volume -> Box.of(
                        origin.dimension(), axis -> sum(axis).over(volume).plus(origin.side(axis))));
    }

    long boxes() {
        return boxes;
    }

    /** The most doubt left by a box that could still be split. */
    double worstOpen() {
        return worstOpen;
    }

    private Interval sum(int i) {
        return new Interval(lo[i], hi[i]);
    }

    private void add(int i, Interval term) {
        lo[i] = addDown(lo[i], term.lo());
        hi[i] = addUp(hi[i], term.hi());
    }
}
