package dev.bricard.kernel.profile;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rational Bézier curve with positive weights. It lies in the convex hull of its control points. */
public record Bezier(List<Control> controls) {
    /** How many pieces the curves of one drawing may be cut into. */
    static final int MOST_PIECES = 500_000;

    public record Control(Vec3 at, double weight) {
        Control towards(Control other, double share) {
            if (share == 1) {
                return other;
            }
            double mixed = weight == other.weight ? weight : (1 - share) * weight + share * other.weight;
            return new Control(at.plus(other.at.minus(at).times(share * other.weight / mixed)), mixed);
        }
    }

    static Bezier line(Vec3 start, Vec3 end) {
        return new Bezier(List.of(new Control(start, 1), new Control(end, 1)));
    }

    static Bezier conic(Vec3 start, Vec3 apex, double weight, Vec3 end) {
        return new Bezier(List.of(new Control(start, 1), new Control(apex, weight), new Control(end, 1)));
    }

    /** Cuts pieces until none has a {@link #thickness} above the tolerance. Refuses to make too many. */
    static List<Bezier> thinnerThan(double tolerance, List<Bezier> pieces) {
        List<Bezier> thin = new ArrayList<>();
        pieces.forEach(piece -> piece.cut(1, tolerance, thin));
        return thin;
    }

    static void requireFewEnough(double pieces) {
        if (!(pieces <= MOST_PIECES)) {
            throw new Refusal(
                    Refusal.Reason.LIMIT_EXCEEDED,
                    "",
                    "tolerance",
                    "The curves would need more than " + MOST_PIECES + " straight pieces, which is the limit."
                            + " Allow a larger tolerance.");
        }
    }

    public int degree() {
        return controls.size() - 1;
    }

    public Vec3 point(int index) {
        return controls.get(index).at;
    }

    public Vec3 start() {
        return point(0);
    }

    public Vec3 end() {
        return point(degree());
    }

    public Vec3 at(double t) {
        return split(t).get(0).end();
    }

    public boolean isPolynomial() {
        return controls.stream().allMatch(control -> control.weight == controls.get(0).weight);
    }

    /** The polynomial cubic with the same ends, and the same velocities there. */
    public Bezier cubic() {
        return new Bezier(Stream.of(start(), handle(), reversed().handle(), end())
                .map(at -> new Control(at, 1))
                .toList());
    }

    Bezier reversed() {
        List<Control> reversed = new ArrayList<>(controls);
        Collections.reverse(reversed);
        return new Bezier(reversed);
    }

    /** The parts before and after a parameter, by de Casteljau's algorithm. */
    public List<Bezier> split(double t) {
        Control[] before = new Control[controls.size()];
        Control[] after = controls.toArray(Control[]::new);
        for (int level = 0; level <= degree(); level++) {
            before[level] = after[0];
            for (int i = 0; i < degree() - level; i++) {
                after[i] = after[i].towards(after[i + 1], t);
            }
        }
        return List.of(new Bezier(List.of(before)), new Bezier(List.of(after)));
    }

    Bezier startingAt(Vec3 start) {
        List<Control> moved = new ArrayList<>(controls);
        moved.set(0, new Control(start, controls.get(0).weight));
        return new Bezier(moved);
    }

    Bezier endingAt(Vec3 end) {
        return reversed().startingAt(end).reversed();
    }

    Stream<Vec3> points() {
        return controls.stream().map(Control::at);
    }

    /** The direction from start to end, or any if they coincide. */
    Vec3 heading() {
        return start().distanceTo(end()) == 0 ? Vec3.X : end().minus(start()).unit();
    }

    /** The range of the control points along a unit direction, measured from a place. */
    Range range(Vec3 origin, Vec3 direction) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Control control : controls) {
            double value = control.at.minus(origin).dot(direction);
            low = Math.min(low, value);
            high = Math.max(high, value);
        }
        return new Range(low, high);
    }

    /** No point of the hull is farther than this from the curve, or from its chord. */
    double thickness() {
        if (degree() == 1) {
            return 0;
        }
        double overshoot = range(start(), heading()).length() - start().distanceTo(end());
        return range(start(), Vec3.Z.cross(heading())).length() + Math.max(0, overshoot);
    }

    /** Whether the curve always advances along its chord, so that it cannot cross itself. */
    boolean isMonotone() {
        Vec3 heading = heading();
        return IntStream.range(0, degree())
                .allMatch(i -> point(i + 1).minus(point(i)).dot(heading) >= 0);
    }

    /** A third of the velocity at the start, from there. */
    private Vec3 handle() {
        return start().plus(
                        point(1).minus(start()).times(degree() * controls.get(1).weight / controls.get(0).weight / 3));
    }

    /** Adds at least {@code parts} pieces. Thickness falls with the square of their number. */
    private void cut(int parts, double tolerance, List<Bezier> thin) {
        double wanted = parts > 1 ? parts : Math.ceil(Math.sqrt(thickness() / tolerance));
        requireFewEnough(thin.size() + wanted);
        if (wanted <= 1) {
            thin.add(this);
            return;
        }
        int before = (int) wanted / 2;
        List<Bezier> halves = split(before / wanted);
        halves.get(0).cut(before, tolerance, thin);
        halves.get(1).cut((int) wanted - before, tolerance, thin);
    }
}
