package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Extent;
import java.util.List;
import java.util.function.Function;

/**
 * The coordinates of a model, and the equations that take the free rigid motions away.
 *
 * <p>The origin is a point of the sketch and the unit a power of two. The frame's points are held on axes and on
 * their positive halves: with zero coordinates alone, each solution would appear two or four times.
 */
final class Frame {
    final FreeMotions motions;
    final Vec3 origin;
    final double unit;
    final List<String> places;

    /** Where the start has its axes, and where they have to be for it to meet the frame's equations. */
    private final List<Vec3> drawnAxes;

    private final List<Vec3> axes;

    Frame(Outline outline, Outline start) {
        motions = FreeMotions.of(outline.sketch);
        places = new FrameChoice(outline, start, motions).choose();
        origin = motions.pivot().orElseGet(() -> places.isEmpty() ? Vec3.ZERO : start.at(places.get(0)));
        unit = unitOf(start);
        List<Vec3> arms = places.stream()
                .skip(1)
                .map(place -> start.at(place).minus(origin))
                .toList();
        if (motions.turns() == FreeMotions.Turns.ABOUT_AXIS) {
            axes = about(motions.axis(), motions.axis().perpendicular());
            drawnAxes = arms.isEmpty() ? axes : about(motions.axis(), unitAcross(arms.get(0), motions.axis()));
        } else {
            axes = List.of(Vec3.X, Vec3.Y, Vec3.Z);
            drawnAxes = arms.isEmpty() ? axes : axesThrough(arms.get(0), arms.get(arms.size() - 1));
        }
    }

    private static List<Vec3> about(Vec3 axis, Vec3 first) {
        return List.of(first, axis.cross(first), axis);
    }

    /** Right-handed axes with the first along one vector, and another vector in the plane of the first two. */
    static List<Vec3> axesThrough(Vec3 first, Vec3 second) {
        Vec3 x = first.norm() > 0 ? first.unit() : Vec3.X;
        Vec3 y = unitAcross(second, x);
        return List.of(x, y, x.cross(y));
    }

    private static Vec3 unitAcross(Vec3 vector, Vec3 axis) {
        Vec3 across = vector.across(axis);
        return across.norm() > 1e-9 * vector.norm() ? across.unit() : axis.perpendicular();
    }

    /** Near half the size, so that coordinates are about as large as the random ones of a homotopy. */
    private static double unitOf(Outline start) {
        double size = Extent.of(start.sketch, start.sketch.entitiesById()).size();
        return size > 0 ? Math.scalb(1.0, Math.getExponent(0.7 * size)) : 1;
    }

    /** A direction of the start, turned into the frame. */
    Vec3 turned(Vec3 direction) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < 3; i++) {
            sum = sum.plus(axes.get(i).times(direction.dot(drawnAxes.get(i))));
        }
        return sum;
    }

    /** A place in the model's units, without any turn. */
    Vec3 scaled(Vec3 place) {
        return place.minus(origin).times(1 / unit);
    }

    Formula length(double value) {
        return Formula.of(value / unit);
    }

    Formula coordinate(double value, int axis) {
        return length(value).minus(length(origin.get(axis)));
    }

    Triple constant(Vec3 place) {
        return Triple.of(axis -> coordinate(place.get(axis), axis));
    }

    void write(Draft draft, Function<String, Triple> position) {
        draft.begin(Equation.Origin.FRAME, "");
        List<Triple> held = places.stream().map(position).toList();
        if (!held.isEmpty()) {
            motions.slides().forEach(slide -> draft.zero(held.get(0).dot(Triple.of(slide))));
        }
        int lastAxis = motions.turns() == FreeMotions.Turns.ANY ? 2 : 1;
        for (int i = 1; i < held.size(); i++) {
            for (int axis = i; axis <= lastAxis; axis++) {
                draft.zero(held.get(i).dot(Triple.of(axes.get(axis))));
            }
            draft.guard(Guard.Sense.FRAME, held.get(i).dot(Triple.of(axes.get(i - 1))));
        }
    }
}
