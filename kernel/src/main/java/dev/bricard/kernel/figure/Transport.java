package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.IntList;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Tape;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps stored vectors at right angles to moving axes. No formula can pick a perpendicular smoothly for every axis, so
 * one is carried along, and loses its part along the axis after each step. Its cross product with the axis, which is
 * all that rows read, does not change direction.
 */
final class Transport {
    private final State state;
    private final List<Scalar> axes = new ArrayList<>();
    private final IntList slots = new IntList();
    private @Nullable Tape tape;

    Transport(State state) {
        this.state = state;
    }

    Vector add(Vector axis, Vec3 start) {
        if (axes.isEmpty()) {
            state.addChart(this::carry);
        }
        Collections.addAll(axes, axis.x(), axis.y(), axis.z());
        slots.add(state.size());
        return state.stored(start);
    }

    private void carry(double[] values) {
        if (tape == null) {
            tape = Tape.ofValues(state, axes);
        }
        tape.evaluate(values);
        for (int i = 0; i < slots.size(); i++) {
            Vec3 axis = new Vec3(tape.value(3 * i), tape.value(3 * i + 1), tape.value(3 * i + 2));
            Vec3 carried = Vec3.read(values, slots.get(i)).across(axis);
            if (carried.norm() > 0) {
                carried.unit().write(values, slots.get(i));
            }
        }
    }
}
