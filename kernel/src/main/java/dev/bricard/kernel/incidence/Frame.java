package dev.bricard.kernel.incidence;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;

/** Coordinates in which a figure is centred on the origin and has size 1. */
record Frame(Vec3 center, double size) {
    /** @param leastSize for a figure that is drawn smaller; at 0, a figure drawn at one place has size 1 */
    static Frame around(List<Vec3> places, double leastSize) {
        Vec3 center = Vec3.mean(places);
        // Scaled before it is squared, which could overflow or vanish.
        double extent = places.stream()
                .mapToDouble(at -> at.minus(center).magnitude())
                .max()
                .orElse(0);
        double size = Math.max(2 * extent, leastSize);
        return new Frame(center, size >= Double.MIN_NORMAL ? size : 1);
    }

    Vec3[] enter(List<Vec3> places) {
        return places.stream().map(at -> at.minus(center).times(1 / size)).toArray(Vec3[]::new);
    }

    Vec3 leave(Vec3 local) {
        return center.plus(local.times(size));
    }
}
