package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import java.util.List;

/** A curve or surface, whole: the full line of a segment, the full circle of an arc. */
public interface Carrier extends Figure {
    /** Independent lengths that are all 0 when a point lies on it. */
    List<Scalar> offsets(Point point);

    /** The points at which the entity starts and stops, if it has any. */
    default List<Point> ends() {
        return List.of();
    }

    /** Places all along it in the drawing. Empty for a line, plane or sphere, which never need searching. */
    default List<Vec3> samples() {
        return List.of();
    }
}
