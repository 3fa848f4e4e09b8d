package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** A circle, arc or sphere. */
public interface Round extends Centered, Cyclic {
    Scalar radius();

    @Override
    default LieSphere lie() {
        return LieSphere.sphere(center().at(), radius());
    }

    @Override
    default Vector normalAt(Point point) {
        return point.to(center());
    }

    @Override
    default List<Vec3> samples() {
        Vec3 major = Vec3.X.times(radius().drawn());
        return center().at().z().isZero() ? Ellipse.trace(center().at().drawn(), major, major.x()) : List.of();
    }
}
