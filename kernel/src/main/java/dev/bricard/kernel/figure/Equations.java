package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The unknowns, rows and guards of one connected part of a sketch, while they are being written. */
public final class Equations {
    /** An unknown that is no entity's should not hold back those that are. */
    private static final double AUXILIARY_MASS = 1e-3;

    private final State state = new State();
    private final List<Row> rows = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private final Transport transport = new Transport(state);
    private boolean silent;

    public State state() {
        return state;
    }

    public List<Row> rows() {
        return rows;
    }

    public List<Guard> guards() {
        return guards;
    }

    public void add(Row row) {
        if (!silent) {
            rows.add(row);
        }
    }

    /** Adds a length that must be 0 for an entity to be what it is. */
    public void addShapeRule(Scalar length) {
        add(new Row(length, 0, Unit.LENGTH, Row.SHAPE));
    }

    public void guard(Guard guard) {
        if (!silent) {
            guards.add(guard);
        }
    }

    /** A new unknown that belongs to no entity, such as the place where two curves touch. */
    public Scalar auxiliary(double drawn) {
        return silent ? Scalar.of(drawn) : state.unknown(drawn, AUXILIARY_MASS);
    }

    /**
     * The two components of a vector across a unit axis in space. A cross product would be three equations of rank
     * two, and would look redundant.
     */
    public List<Scalar> across(Vector axis, Vector vector) {
        Vec3 drawn = axis.drawn();
        Vec3 start = Double.isFinite(drawn.norm()) ? drawn.perpendicular() : Vec3.X;
        Vector first = axis.cross(silent ? Vector.of(start) : transport.add(axis, start))
                .unit();
        return List.of(first.dot(vector), axis.cross(first).dot(vector));
    }

    /** Builds formulas only to read them: whatever the action adds here is dropped. */
    public <T> T silently(Supplier<T> action) {
        boolean before = silent;
        silent = true;
        try {
            return action.get();
        } finally {
            silent = before;
        }
    }

    boolean isSilent() {
        return silent;
    }
}
