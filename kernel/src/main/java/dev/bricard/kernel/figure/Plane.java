package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/**
 * The xy plane of a frame.
 *
 * @param hasAxes whether it is a workplane, whose origin and x axis matter too
 */
public record Plane(Frame frame, boolean hasAxes) implements Cyclic {
    public Vector normal() {
        return frame.z();
    }

    @Override
    public LieSphere lie() {
        return LieSphere.through(frame.origin(), normal(), Scalar.ZERO);
    }

    @Override
    public List<Point> points() {
        return List.of();
    }

    @Override
    public Own own() {
        if (hasAxes) {
            return frame.own();
        }
        // The foot of a spot that stays put, so that sliding within itself is no motion.
        Vector spot = Vector.of(frame.origin().drawn());
        return new Own(spot.minus(normal().times(lie().distanceTo(spot))), List.of(normal()), null);
    }
}
