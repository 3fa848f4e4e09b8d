package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Tape;
import dev.bricard.kernel.tape.Vector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds a path to the guards of its sketch: no step turns an arm far, and nothing shrinks to nothing. */
public final class Watch {
    /** Below this share of its drawn measure, a length or an angle is nothing. */
    private static final double COLLAPSED = 1e-5;
    /** Below this share of its drawn length, an arm no longer paces the steps. */
    private static final double SHORT = 1e-3;

    private static final double MOST_TURN_SINE = 0.5;
    /** An arm may reverse in one step only by going almost straight through nothing. */
    private static final double MOST_SINE_WHEN_REVERSING = 0.02;

    private static final double MOST_SWEEP_CHANGE = 1;

    private final List<Guard> guards;
    private final Tape tape;
    private final double[] drawnVectors;
    private final double[] drawn;
    /** The measure at which each guard has collapsed; 0 for one that was drawn so, or may. */
    private final double[] floor;

    private final double[] least;
    private final double[] marked;
    private final double[] markedSlots;
    private double size;
    private @Nullable Guard blocker;

    public Watch(SketchSystem system) {
        guards = system.equations().guards();
        List<Scalar> formulas = new ArrayList<>(3 * guards.size());
        for (Guard guard : guards) {
            Vector vector = vectorOf(guard);
            Collections.addAll(formulas, vector.x(), vector.y(), vector.z());
        }
        tape = Tape.ofValues(system.state(), formulas);
        marked = new double[formulas.size()];
        markedSlots = new double[system.state().size()];
        least = new double[guards.size()];
        drawnVectors = new double[marked.length];
        drawn = new double[guards.size()];
        floor = new double[guards.size()];
        takeDrawing(system);
    }

    /** Starts afresh, from the system's drawing as it is now. */
    void takeDrawing(SketchSystem system) {
        size = system.scale().size();
        blocker = null;
        Arrays.fill(least, 0);
        mark(system.state().drawing());
        System.arraycopy(marked, 0, drawnVectors, 0, marked.length);
        // What a dimension asks for outright is not nothing, however small beside the drawing.
        double smallestAsked = system.smallestAsked();
        for (int i = 0; i < drawn.length; i++) {
            drawn[i] = measure(i);
            floor[i] = guards.get(i).entity().isEmpty() || isDrawnCollapsed(i)
                    ? 0
                    : Math.min(COLLAPSED * drawn[i], smallestAsked / 100);
        }
    }

    private static Vector vectorOf(Guard guard) {
        if (guard instanceof Guard.Arm arm) {
            return arm.vector();
        }
        return new Vector(guard.measure(), Scalar.ZERO, Scalar.ZERO);
    }

    private boolean isDrawnCollapsed(int guard) {
        return !(drawn[guard] > 1e-9 * size);
    }

    /** Whether some arm is drawn with no length, so that the drawing says nothing of its direction. */
    boolean isDrawingDegenerate() {
        return IntStream.range(0, guards.size())
                .anyMatch(i -> guards.get(i) instanceof Guard.Arm && isDrawnCollapsed(i));
    }

    /** How far a guard is from its wall, at the slots last evaluated. */
    private double measure(int i) {
        Guard guard = guards.get(i);
        double x = tape.value(3 * i);
        if (guard instanceof Guard.Arm) {
            return length(x, tape.value(3 * i + 1), tape.value(3 * i + 2));
        } else if (guard instanceof Guard.Sweep) {
            return Math.min(x, 2 * Math.PI - x);
        }
        return x;
    }

    private static double length(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** Starts a new path at some slots. */
    void restart(double[] slots) {
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        blocker = null;
        mark(slots);
    }

    /** Takes some slots as the place from which the next step starts. */
    public void mark(double[] slots) {
        tape.evaluate(slots);
        for (int i = 0; i < guards.size(); i++) {
            least[i] = Math.min(least[i], guards.get(i) instanceof Guard.Arm && dot(i) < 0 ? 0 : measure(i));
        }
        for (int at = 0; at < marked.length; at++) {
            marked[at] = tape.value(at);
        }
        System.arraycopy(slots, 0, markedSlots, 0, slots.length);
    }

    private double dot(int i) {
        return marked[3 * i] * tape.value(3 * i)
                + marked[3 * i + 1] * tape.value(3 * i + 1)
                + marked[3 * i + 2] * tape.value(3 * i + 2);
    }

    private double markedLength(int i) {
        return length(marked[3 * i], marked[3 * i + 1], marked[3 * i + 2]);
    }

    /** The largest change since the mark, of any arm or radius over its own length, or any slot over the size. */
    public double strain(double[] slots) {
        tape.evaluate(slots);
        double most = 0;
        for (int slot = 0; slot < slots.length; slot++) {
            most = Math.max(most, Math.abs(slots[slot] - markedSlots[slot]) / size);
        }
        for (int i = 0; i < guards.size(); i++) {
            Guard guard = guards.get(i);
            if (guard instanceof Guard.Arm || guard instanceof Guard.Radius) {
                double change = length(
                        tape.value(3 * i) - marked[3 * i],
                        tape.value(3 * i + 1) - marked[3 * i + 1],
                        tape.value(3 * i + 2) - marked[3 * i + 2]);
                most = Math.max(
                        most, change / Math.max(markedLength(i), isDrawnCollapsed(i) ? size : SHORT * drawn[i]));
            }
        }
        return most;
    }

    /** Whether the path may go from the mark to some slots in one step. */
    boolean allows(double[] slots) {
        tape.evaluate(slots);
        for (int i = 0; i < guards.size(); i++) {
            if (hitsWall(i)) {
                blocker = guards.get(i);
                return false;
            }
            if (isTooSudden(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean hitsWall(int i) {

        boolean wraps = guards.get(i) instanceof Guard.Sweep && Math.abs(tape.value(3 * i) - marked[3 * i]) > Math.PI;
        return floor[i] > 0 && (wraps || !(measure(i) > floor[i]));
    }

    private boolean isTooSudden(int i) {
        if (guards.get(i) instanceof Guard.Seam) {
            return Math.abs(tape.value(3 * i) - marked[3 * i]) > Math.PI;
        }
        if (guards.get(i) instanceof Guard.Sweep) {
            return floor[i] > 0 && Math.abs(tape.value(3 * i) - marked[3 * i]) > MOST_SWEEP_CHANGE;
        }
        double before = markedLength(i);
        double after = measure(i);
        if (!(guards.get(i) instanceof Guard.Arm)
                || isDrawnCollapsed(i)
                || Math.min(before, after) < SHORT * drawn[i]) {
            return false;
        }
        double cosine = dot(i) / (before * after);
        double most = cosine < 0 ? MOST_SINE_WHEN_REVERSING : MOST_TURN_SINE;
        return 1 - cosine * cosine > most * most;
    }

    /** Whether a path may end at some slots. */
    boolean allowsRest(double[] slots) {
        tape.evaluate(slots);
        for (int i = 0; i < guards.size(); i++) {
            if (floor[i] > 0 && !(measure(i) > floor[i])) {
                blocker = guards.get(i);
                return false;
            }
        }
        return true;
    }

    /** The guard whose wall last refused a step or a rest on this path. */
    @Nullable
    Guard blocker() {
        return blocker;
    }

    /**
     * The entities' guards that the path to some slots has harmed: those that were pinched through to point backwards,
     * or shrunk below a share of their drawn measure.
     */
    List<Guard> harmed(double[] slots, double share) {
        tape.evaluate(slots);
        List<Guard> harmed = new ArrayList<>();
        for (int i = 0; i < guards.size(); i++) {
            if (floor[i] > 0 && (measure(i) < share * drawn[i] || isPinchedBackwards(i))) {
                harmed.add(guards.get(i));
            }
        }
        return harmed;
    }

    private boolean isPinchedBackwards(int i) {
        Vec3 now = new Vec3(tape.value(3 * i), tape.value(3 * i + 1), tape.value(3 * i + 2));
        return guards.get(i) instanceof Guard.Arm
                && Vec3.read(drawnVectors, 3 * i).dot(now) < 0
                && least[i] < Math.min(drawn[i], now.norm()) / 2;
    }
}
