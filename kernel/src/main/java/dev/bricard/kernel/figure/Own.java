package dev.bricard.kernel.figure;

import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that an entity holds itself.
 *
 * @param place where a point, a frame's origin, or one spot on a plane is
 * @param axes none; a unit normal; or the x, y and z axes of a frame
 * @param number a radius, a minor radius or a bulge
 */
public record Own(
        @Nullable Vector place, List<Vector> axes, @Nullable Scalar number) {
    static final Own NOTHING = new Own(null, List.of(), null);

    static Own of(Scalar number) {
        return new Own(null, List.of(), number);
    }

    /** The place, the axes and the number, as far as they are present. */
    public List<Scalar> flattened() {
        List<Scalar> all = new ArrayList<>();
        if (place != null) {
            Collections.addAll(all, place.x(), place.y(), place.z());
        }
        axes.forEach(axis -> Collections.addAll(all, axis.x(), axis.y(), axis.z()));
        if (number != null) {
            all.add(number);
        }
        return all;
    }
}
