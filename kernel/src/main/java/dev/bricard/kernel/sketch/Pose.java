package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.Vec3;

/**
 * A rigid placement: turn about the origin, then translate.
 *
 * @param rotation the axis times the angle in radians; in the plane, z is the angle
 */
public record Pose(Vec3 translation, Vec3 rotation) {
    public static final Pose IDENTITY = new Pose(Vec3.ZERO, Vec3.ZERO);
}
