package dev.bricard.kernel.exchange.dxf;

import static java.lang.Math.abs;

import dev.bricard.kernel.linalg.Vec3;

/** An affine map of space, by where it takes the origin and the three axes. */
record Placement(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    /** DXF's arbitrary axis rule takes a normal as upright if it leans less than this. */
    private static final double UPRIGHT = 1.0 / 64;

    static Placement scaling(double x, double y, double z) {
        return new Placement(Vec3.ZERO, Vec3.X.times(x), Vec3.Y.times(y), Vec3.Z.times(z));
    }

    /** The object coordinate system that goes with an entity's normal. */
    static Placement ofPlane(Item entity) {
        Vec3 normal = normal(entity);
        Vec3 x = (abs(normal.x()) < UPRIGHT && abs(normal.y()) < UPRIGHT ? Vec3.Y : Vec3.Z)
                .cross(normal)
                .unit();
        return new Placement(Vec3.ZERO, x, normal.cross(x), normal);
    }

    static Vec3 normal(Item entity) {
        Vec3 normal = new Vec3(entity.number(210, 0), entity.number(220, 0), entity.number(230, 1));
        return normal.norm() > 0 ? normal.unit() : Vec3.Z;
    }

    /** The unit vector at so many degrees from the x axis. Quarter turns are exact. */
    static Vec3 heading(double degrees) {
        double turn = degrees % 360;
        double quarters = Math.rint(turn / 90);
        double rest = Math.toRadians(turn - 90 * quarters);
        Vec3 heading = new Vec3(Math.cos(rest), Math.sin(rest), 0);
        for (int i = Math.floorMod((int) quarters, 4); i > 0; i--) {
            heading = Vec3.Z.cross(heading);
        }
        return heading;
    }

    Vec3 direction(Vec3 local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    Vec3 point(Vec3 local) {
        return origin.plus(direction(local));
    }

    /** The map that applies {@code inner} first, and then this. */
    Placement of(Placement inner) {
        return new Placement(point(inner.origin), direction(inner.x), direction(inner.y), direction(inner.z));
    }

    Placement movedTo(Vec3 local) {
        return new Placement(point(local), x, y, z);
    }

    Placement turned(double degrees) {
        Vec3 heading = heading(degrees);
        return of(new Placement(Vec3.ZERO, heading, Vec3.Z.cross(heading), Vec3.Z));
    }
}
