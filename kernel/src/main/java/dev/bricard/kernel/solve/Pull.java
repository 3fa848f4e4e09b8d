package dev.bricard.kernel.solve;

import dev.bricard.kernel.equation.Scale;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.figure.Body;
import dev.bricard.kernel.figure.Carrier;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Frame;
import dev.bricard.kernel.figure.Plane;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Spline;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Validation;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.State;
import dev.bricard.kernel.tape.Vector;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The soft rows by which one grip follows its target. The target is in stored slots, so frames share one tape. */
final class Pull {
    private final String id;
    private final Scale scale;
    private final boolean isFlat;
    private final int cursorSlot;
    private final List<Row> rows = new ArrayList<>();
    /** How many of the rows, from the first, count even when the target does not turn. */
    private final int placeRows;

    Pull(SketchSystem system, Grip grip) {
        id = grip.entity();
        Entity entity = system.entity(id);
        scale = system.scale().of(entity);
        isFlat = system.part().dimension() == 2 || !entity.drawnOn().isEmpty();
        Figure figure = system.asGiven(grip.entity());
        Vec3 given = grip.from();
        Vec3 from = given != null ? scale.toSolver(checked("from", given, given.z())) : middleOf(figure);
        State state = system.state();
        cursorSlot = state.size();
        Frame cursor = new Frame(state.stored(from), state.stored(Vec3.X), state.stored(Vec3.Y), state.stored(Vec3.Z));
        Frame frame = figure instanceof Body body ? body.frame() : figure instanceof Plane plane ? plane.frame() : null;
        if (grip.mode() == Grip.Mode.THROUGH && figure instanceof Spline spline) {
            follow(spline.spotNear(from), cursor.origin());
        } else if ((grip.mode() == Grip.Mode.THROUGH && figure instanceof Carrier)
                || (figure instanceof Plane plane && !plane.hasAxes())) {
            ((Carrier) figure)
                    .offsets(Point.unnamed(flattened(cursor.origin())))
                    .forEach(this::add);
        } else if (frame != null) {
            follow(frame.carry(from), cursor.origin());
        } else {
            figure.points()
                    .forEach(point -> follow(point.at(), cursor.carry(point.at().drawn())));
        }
        placeRows = rows.size();
        double lever = scale.size() / 2;
        List<Vector> axes = figure.own().axes();
        for (Vector axis : isFlat && !axes.isEmpty() ? axes.subList(0, 1) : axes) {
            follow(axis.times(lever), cursor.carryDirection(axis.drawn()).times(lever));
        }
    }

    private static Vec3 middleOf(Figure figure) {
        Vector place = figure.own().place();
        return place != null
                ? place.drawn()
                : Vec3.mean(figure.points().stream()
                        .map(point -> point.at().drawn())
                        .toList());
    }

    private Vector flattened(Vector place) {
        return isFlat ? new Vector(place.x(), place.y(), Scalar.ZERO) : place;
    }

    private void follow(Vector moving, Vector wanted) {
        for (int axis = 0; axis < (isFlat ? 2 : 3); axis++) {
            add(moving.get(axis).minus(wanted.get(axis)));
        }
    }

    private void add(Scalar offset) {
        rows.add(new Row(offset, 0, Unit.LENGTH, Row.SHAPE));
    }

    List<Row> rows() {
        return rows;
    }

    /** How many of its rows, from the first, count for a target. */
    int rowsFor(Target target) {
        return target.turn() == null ? placeRows : rows.size();
    }

    void check(Target target) {
        checked("place", target.place(), target.place().z());
        Vec3 turn = target.turn();
        if (turn != null) {
            checked("turn", turn, Math.abs(turn.x()) + Math.abs(turn.y()));
        }
    }

    /** @param outOfPlane the part of the vector that a flat entity cannot follow */
    private Vec3 checked(String field, Vec3 vector, double outOfPlane) {
        if (!Validation.isUsable(vector.magnitude()) || (isFlat && outOfPlane != 0)) {
            String need = isFlat ? "finite, and keep to the plane" : "finite";
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    id,
                    field,
                    "The " + field + " in a drag of '" + id + "' must be " + need + ".");
        }
        return vector;
    }

    void aim(Target target, double[] slots) {
        Vec3 turn = Objects.requireNonNullElse(target.turn(), Vec3.ZERO);
        Rotation rotation = Rotation.of(turn);
        scale.toSolver(target.place()).write(slots, cursorSlot);
        rotation.apply(Vec3.X).write(slots, cursorSlot + 3);
        rotation.apply(Vec3.Y).write(slots, cursorSlot + 6);
        rotation.apply(Vec3.Z).write(slots, cursorSlot + 9);
    }
}
