package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Vector;
import java.util.List;

/** An origin and three right-handed unit axes. */
public record Frame(Vector origin, Vector x, Vector y, Vector z) {
    public static Frame of(Vec3 origin, Vec3 x, Vec3 z) {
        return new Frame(Vector.of(origin), Vector.of(x), Vector.of(z.cross(x)), Vector.of(z));
    }

    /** Where a place in this frame's coordinates lies. */
    public Vector place(Vector local) {
        return origin.plus(direction(local));
    }

    public Vector direction(Vector local) {
        return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
    }

    /** The place that moves with this frame, and is at a given spot in the drawing. */
    public Vector carry(Vec3 spot) {
        return origin.plus(carryDirection(spot.minus(origin.drawn())));
    }

    public Vector carryDirection(Vec3 drawn) {
        return direction(Vector.of(
                new Vec3(x.drawn().dot(drawn), y.drawn().dot(drawn), z.drawn().dot(drawn))));
    }

    /** The frame that moves with this one, and is where another is in the drawing. */
    public Frame carry(Frame other) {
        return new Frame(
                carry(other.origin.drawn()),
                carryDirection(other.x.drawn()),
                carryDirection(other.y.drawn()),
                carryDirection(other.z.drawn()));
    }

    public Frame withOrigin(Vector moved) {
        return new Frame(moved, x, y, z);
    }

    Own own() {
        return new Own(origin, List.of(x, y, z), null);
    }
}
