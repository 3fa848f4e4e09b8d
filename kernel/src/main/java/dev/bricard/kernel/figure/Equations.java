package dev.bricard.kernel.figure;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The unknowns, rows and guards of one connected part of a sketch, while they are being written. */
public final class Equations {
    /** An unknown that is no entity's should not hold back those that are. */
    public static final double AUXILIARY_MASS = 1e-3;

    private final State state = new State();
    private final List<Row> rows = new ArrayList<>();
    private final List<Guard> guards = new ArrayList<>();
    private final Transport transport = new Transport(state);
    private final List<Stop> stops = new ArrayList<>();
    private final BitSet auxiliaries = new BitSet();
    private final Map<Row, String> shapeRules = new HashMap<>();
    private final Map<String, String> originals = new HashMap<>();
    private boolean fitted;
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

    public List<Stop> stops() {
        return stops;
    }

    public void add(Stop stop) {
        if (!silent) {
            stops.add(stop);
        }
    }

    public void add(Row row) {
        if (!silent) {
            rows.add(row);
        }
    }

    /** Adds a length that must be 0 for an entity to be what it is. */
    public void addShapeRule(String entity, Scalar length) {
        Row row = new Row(length, 0, Unit.LENGTH, Row.SHAPE);
        shapeRules.put(row, entity);
        add(row);
    }

    /** Says that a copy keeps its shape because its original does. In a ring of copies, one keeps its own rules. */
    public void inheritShape(String copy, String original) {
        String root = original;
        while (originals.containsKey(root)) {
            root = originals.get(root);
        }
        if (!silent && !root.equals(copy)) {
            originals.putIfAbsent(copy, root);
        }
    }

    /** Drops the rules that copies inherit, which would look redundant. */
    public void dropInheritedRules() {
        if (!originals.isEmpty()) {
            rows.removeIf(row -> originals.containsKey(shapeRules.get(row)));
        }
    }

    /** Says that some formula is exact only near the drawing. */
    public void markFitted() {
        fitted = true;
    }

    /** Whether a figure far from the drawing needs its equations written again. */
    public boolean isFitted() {
        return fitted;
    }

    public void guard(Guard guard) {
        if (!silent) {
            guards.add(guard);
        }
    }

    /** A new unknown that belongs to no entity, such as the place where two curves touch. */
    public Scalar auxiliary(double drawn) {
        if (silent) {
            return Scalar.of(drawn);
        }
        auxiliaries.set(state.size());
        return state.unknown(drawn, AUXILIARY_MASS);
    }

    public Vector auxiliary(Vec3 drawn, int dimension) {
        return new Vector(
                auxiliary(drawn.x()), auxiliary(drawn.y()), dimension == 2 ? Scalar.ZERO : auxiliary(drawn.z()));
    }

    /** The slots of those unknowns. */
    public BitSet auxiliaries() {
        return auxiliaries;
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
