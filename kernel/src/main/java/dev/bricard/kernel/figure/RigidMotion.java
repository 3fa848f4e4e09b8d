package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Vector;
import java.util.Arrays;

/**
 * A frame that the solver moves on SE(3), or by some of its directions.
 *
 * <p>The unknowns are a twist in the frame's own axes. Formulas see it to first order, which gives exact derivatives
 * at 0, and after each step the exponential map folds it into the stored frame. So there are no angles to lock, and no
 * way to reach a mirror image.
 */
public final class RigidMotion implements State.Chart {
    /** Which of the six components of the twist are unknowns: translations along x, y and z, then turns about them. */
    public enum Freedoms {
        SPATIAL(0, 1, 2, 3, 4, 5),
        PLANAR(0, 1, 5),
        /** Those that change the xy plane. */
        PLANE(2, 3, 4),
        /** Those that change the z axis. */
        AXIS(3, 4);

        private final int mask;

        Freedoms(int... components) {
            mask = Arrays.stream(components).map(component -> 1 << component).sum();
        }

        boolean has(int component) {
            return (mask >> component & 1) == 1;
        }
    }

    private final Freedoms freedoms;
    private final double lever;
    /** The first of the slots: the origin, the three axes, and then the twist. */
    private final int first;

    private final double[] twist = new double[6];

    private RigidMotion(Freedoms freedoms, double lever, int first) {
        this.freedoms = freedoms;
        this.lever = lever;
        this.first = first;
    }

    /** A frame that starts as drawn. At the distance {@code lever}, a turn weighs as much as a translation. */
    public static Frame of(State state, Frame drawn, Freedoms freedoms, double lever, double mass) {
        state.addChart(new RigidMotion(freedoms, lever, state.size()));
        Frame at = new Frame(
                state.stored(drawn.origin().drawn()),
                state.stored(drawn.x().drawn()),
                state.stored(drawn.y().drawn()),
                state.stored(drawn.z().drawn()));
        if (freedoms == Freedoms.PLANAR) {
            at = new Frame(flat(at.origin()), flat(at.x()), flat(at.y()), Vector.of(Vec3.Z));
        }
        Scalar[] twist = new Scalar[6];
        for (int component = 0; component < twist.length; component++) {
            twist[component] = freedoms.has(component) ? state.unknown(0, mass) : Scalar.ZERO;
        }
        Vector turn = new Vector(twist[3], twist[4], twist[5]).times(1 / lever);
        return new Frame(
                at.place(new Vector(twist[0], twist[1], twist[2])),
                turned(at, turn, Vec3.X),
                turned(at, turn, Vec3.Y),
                turned(at, turn, Vec3.Z));
    }

    private static Vector flat(Vector vector) {
        return new Vector(vector.x(), vector.y(), Scalar.ZERO);
    }

    private static Vector turned(Frame frame, Vector turn, Vec3 axis) {
        return frame.direction(Vector.of(axis).plus(turn.cross(Vector.of(axis))));
    }

    @Override
    public void recenter(double[] slots) {
        int slot = first + 12;
        for (int component = 0; component < twist.length; component++) {
            if (freedoms.has(component)) {
                twist[component] = slots[slot];
                slots[slot++] = 0;
            }
        }
        Vec3 x = Vec3.read(slots, first + 3);
        Vec3 y = Vec3.read(slots, first + 6);
        Vec3 z = Vec3.read(slots, first + 9);
        Vec3 shift = x.times(twist[0]).plus(y.times(twist[1])).plus(z.times(twist[2]));
        Vec3 turn = x.times(twist[3])
                .plus(y.times(twist[4]))
                .plus(z.times(twist[5]))
                .times(1 / lever);
        Vec3.read(slots, first).plus(screw(turn, shift)).write(slots, first);
        Rotation rotation = Rotation.of(turn);
        Vec3 newZ = rotation.apply(z).unit();
        Vec3 newX = rotation.apply(x).across(newZ).unit();
        newX.write(slots, first + 3);
        newZ.cross(newX).write(slots, first + 6);
        newZ.write(slots, first + 9);
    }

    /** How far the origin goes along the helix of a twist. */
    private static Vec3 screw(Vec3 turn, Vec3 shift) {
        double angle = turn.norm();
        double square = angle * angle;
        boolean slight = angle < 1e-3;
        double swing = slight ? 0.5 - square / 24 : (1 - Math.cos(angle)) / square;
        double curl = slight ? 1.0 / 6 - square / 120 : (angle - Math.sin(angle)) / (square * angle);
        Vec3 across = turn.cross(shift);
        return shift.plus(across.times(swing)).plus(turn.cross(across).times(curl));
    }
}
