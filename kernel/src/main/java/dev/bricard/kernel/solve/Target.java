package dev.bricard.kernel.solve;

import dev.bricard.kernel.linalg.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Where a grip should be. For an entity on a workplane, it is in that workplane's coordinates.
 *
 * @param turn the rotation about the grip since the drag began, as axis times angle; absent if none is asked for
 */
public record Target(Vec3 place, @Nullable Vec3 turn) {}
