package dev.bricard.kernel.equation;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;

/**
 * The solver's coordinates for one part. The unit is a power of two, and the origin a multiple of it, so that round
 * numbers stay round.
 *
 * @param size the part's size in those units, from 1 to 2
 * @param grain the spacing of doubles at the host's coordinates, in those units
 */
public record Scale(Vec3 origin, double unit, double size, double grain) {
    /** Below this, the squares of lengths vanish. */
    private static final double LEAST_SIZE = 1e-140;

    static Scale of(Extent extent) {
        double size = extent.size() > LEAST_SIZE ? extent.size() : 1;
        double unit = Math.scalb(1.0, Math.getExponent(size));
        Vec3 center = extent.center();
        Vec3 origin = center.magnitude() < 4 * size
                ? Vec3.ZERO
                : new Vec3(Math.rint(center.x() / unit), Math.rint(center.y() / unit), Math.rint(center.z() / unit))
                        .times(unit);
        return new Scale(origin, unit, size / unit, Math.ulp(center.magnitude() + size) / unit);
    }

    /** The scale of the coordinates in which an entity is given: a workplane's keep their own origin. */
    public Scale of(Entity entity) {
        return entity.drawnOn().isEmpty() ? this : new Scale(Vec3.ZERO, unit, size, grain);
    }

    public Vec3 toSolver(Vec3 place) {
        return place.minus(origin).times(1 / unit);
    }

    public Vec3 toHost(Vec3 place) {
        return place.times(unit).plus(origin);
    }
}
