package dev.bricard.kernel.tape;

import dev.bricard.kernel.linalg.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The numbers that formulas read, and how a step moves them.
 *
 * <p>Most unknowns move by addition. One that moves on a group, such as a rotation, has stored slots for where it is
 * and unknowns for a small motion from there. After each step its {@link Chart} folds the motion into the stored slots.
 */
public final class State {
    /** Brings stored slots up to date after a step. */
    @FunctionalInterface
    public interface Chart {
        void recenter(double[] slots);
    }

    private double[] drawn = new double[16];
    private double[] mass = new double[16];
    private final BitSet unknowns = new BitSet();
    private final List<Chart> charts = new ArrayList<>();
    private int size;

    /** A new unknown, in the next slot. Every unknown is a length, so masses can be compared. */
    public Scalar unknown(double value, double itsMass) {
        unknowns.set(size);
        return add(Op.UNKNOWN, value, itsMass);
    }

    public Vector unknown(Vec3 value, int dimension, double itsMass) {
        return new Vector(
                unknown(value.x(), itsMass),
                unknown(value.y(), itsMass),
                dimension == 3 ? unknown(value.z(), itsMass) : Scalar.ZERO);
    }

    /** Three slots that only a chart changes. */
    public Vector stored(Vec3 value) {
        return new Vector(add(Op.STORED, value.x(), 1), add(Op.STORED, value.y(), 1), add(Op.STORED, value.z(), 1));
    }

    private Scalar add(Op op, double value, double itsMass) {
        if (size == drawn.length) {
            drawn = Arrays.copyOf(drawn, 2 * size);
            mass = Arrays.copyOf(mass, 2 * size);
        }
        drawn[size] = value;
        mass[size] = itsMass;
        return Scalar.slot(op, size++, value);
    }

    /** Charts run in the order in which they were added. */
    public void addChart(Chart chart) {
        charts.add(chart);
    }

    /** The number of slots, which is also the index of the next. */
    public int size() {
        return size;
    }

    public boolean isUnknown(int slot) {
        return unknowns.get(slot);
    }

    /** The unknown in a slot, for a formula that reads nothing else. */
    public Scalar unknownAt(int slot) {
        return Scalar.slot(Op.UNKNOWN, slot, drawn[slot]);
    }

    public int unknowns() {
        return unknowns.cardinality();
    }

    public double[] drawing() {
        return Arrays.copyOf(drawn, size);
    }

    /** Replaces the drawing. Formulas that have been built go on giving their values in the first. */
    public void redraw(double[] slots) {
        System.arraycopy(slots, 0, drawn, 0, size);
    }

    /** The slot of a formula that is one unknown. */
    public int slotOf(Scalar unknown) {
        if (unknown.op != Op.UNKNOWN) {
            throw new IllegalArgumentException("The formula is not one unknown.");
        }
        return unknown.register;
    }

    public double[] masses() {
        return Arrays.copyOf(mass, size);
    }

    /** Moves the slots by a multiple of a step, which is 0 on all but unknowns. */
    public void move(double[] slots, double[] step, double multiple) {
        for (int slot = 0; slot < slots.length; slot++) {
            slots[slot] += multiple * step[slot];
        }
        for (int i = 0; i < charts.size(); i++) {
            charts.get(i).recenter(slots);
        }
    }
}
