package dev.bricard.kernel.diagnose;

import dev.bricard.kernel.linalg.Vec3;
import java.util.List;
import java.util.Map;

/**
 * The ways in which one entity can move, to first order.
 *
 * @param motions one for each of its freedoms, independent of each other
 */
public record Mobility(String entity, List<Motion> motions) {
    /**
     * One freedom.
     *
     * @param velocities of the entity's points, by id; a plane or workplane gives that of one place on it, by its own id
     * @param rotation the angular velocity of a body, plane, workplane or circle in space
     * @param growth the rate of the entity's own number: a radius, a minor radius or a bulge
     */
    public record Motion(Map<String, Vec3> velocities, Vec3 rotation, double growth) {}
}
