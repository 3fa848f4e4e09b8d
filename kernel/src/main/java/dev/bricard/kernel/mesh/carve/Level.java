package dev.bricard.kernel.mesh.carve;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.solid.local.Narrowing;

/** One surface within one box, as questions about points. The answers guide the carving, and need not be proofs. */
sealed interface Level permits AtomLevel, HiddenLevel {
    /**
     * Where a segment meets the surface.
     *
     * @param share of the way from the end within to the end beyond
     * @param normal of any length, and zero where there is no need to know it
     */
    record Crossing(double share, Vec3 normal) {}

    boolean holds(Vec3 point, Narrowing narrowing);

    Crossing crossing(Vec3 within, Vec3 beyond, Narrowing narrowing);
}
