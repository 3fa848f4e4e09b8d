package dev.bricard.kernel.equation;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.constraint.Range;
import dev.bricard.kernel.constraint.Reading;
import dev.bricard.kernel.figure.Ball;
import dev.bricard.kernel.figure.Point;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.tape.State;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Fits the equations of a part to another that differs only in its coordinates and values, as most edits leave it. They
 * come out as if they had been written afresh, to the last bit, so no answer depends on whether this was done.
 *
 * <p>That takes formulas which do not depend on the drawing: those of plain geometry in the plane, once sides are stored.
 */
final class Redrawing {
    private static final Set<Kind> PLAIN_KINDS = EnumSet.of(
            Kind.FIXED,
            Kind.COINCIDENT,
            Kind.ON,
            Kind.HORIZONTAL,
            Kind.VERTICAL,
            Kind.PARALLEL,
            Kind.PERPENDICULAR,
            Kind.TANGENT,
            Kind.EQUAL,
            Kind.CONCENTRIC,
            Kind.MIDPOINT,
            Kind.SYMMETRIC,
            Kind.DISTANCE,
            Kind.DISTANCE_X,
            Kind.DISTANCE_Y,
            Kind.LENGTH,
            Kind.RADIUS,
            Kind.DIAMETER,
            Kind.ANGLE);

    private final SketchSystem system;
    private final List<Reading> readings;

    /** Of each point and circle. A point's y is in the next. */
    private final int[] firstSlot;

    private final Map<String, Integer> centers = new HashMap<>();

    Redrawing(SketchSystem system, List<Reading> readings) {
        this.system = system;
        this.readings = readings;
        List<Entity> entities = system.part().entities();
        firstSlot = new int[entities.size()];
        for (int index = 0; index < firstSlot.length; index++) {
            Entity entity = entities.get(index);
            if (entity.shape() instanceof Shape.Point) {
                firstSlot[index] = system.state()
                        .slotOf(((Point) system.asGiven(entity.id())).at().x());
            } else if (entity.shape() instanceof Shape.Circle circle) {
                firstSlot[index] = system.state().slotOf(((Ball) system.asGiven(entity.id())).radius());
                centers.put(circle.center(), 0);
            }
        }
        for (int index = 0; index < firstSlot.length && !centers.isEmpty(); index++) {
            centers.replace(entities.get(index).id(), index);
        }
    }

    static boolean suits(Sketch part, List<Reading> readings) {
        for (Entity entity : part.entities()) {
            Shape shape = entity.shape();
            if (!(shape instanceof Shape.Point
                    || shape instanceof Shape.Segment
                    || shape instanceof Shape.Arc
                    || shape instanceof Shape.Circle)) {
                return false;
            }
        }
        for (int index = 0; index < readings.size(); index++) {
            if (!isPlain(part.constraints().get(index)) || readings.get(index).leansOnDrawing()) {
                return false;
            }
        }
        return part.dimension() == 2 && part.parameters().isEmpty();
    }

    private static boolean isPlain(Constraint constraint) {
        return PLAIN_KINDS.contains(constraint.kind())
                && constraint.expression().isEmpty()
                && !constraint.range().hasEnd();
    }

    /** The scale of another part, if it would have the same formulas in it. */
    Optional<Scale> scaleFor(Sketch next) {
        Sketch last = system.part();
        if (next.dimension() != last.dimension()
                || next.entities().size() != last.entities().size()
                || next.constraints().size() != last.constraints().size()
                || !next.parameters().isEmpty()) {
            return Optional.empty();
        }
        for (int index = 0; index < firstSlot.length; index++) {
            if (!isAlike(last.entities().get(index), next.entities().get(index))) {
                return Optional.empty();
            }
        }
        for (int index = 0; index < readings.size(); index++) {
            if (!isAlike(last.constraints().get(index), next.constraints().get(index), readings.get(index))) {
                return Optional.empty();
            }
        }
        Scale scale = Scale.of(Extent.of(next, id -> {
            Integer center = centers.get(id);
            return center == null ? system.entity(id) : next.entities().get(center);
        }));
        return Optional.of(scale)
                .filter(unused -> scale.origin().equals(system.scale().origin()));
    }

    @SuppressWarnings("ReferenceEquality") // Most are the very same, which saves comparing their fields.
    private static boolean isAlike(Entity last, Entity next) {
        if (last == next) {
            return true;
        }
        Shape was = last.shape();
        Shape now = next.shape();
        return last.id().equals(next.id())
                && last.weight() == next.weight()
                && (was instanceof Shape.Point
                        ? now instanceof Shape.Point
                        : was instanceof Shape.Circle circle
                                ? now instanceof Shape.Circle other
                                        && circle.center().equals(other.center())
                                : was.equals(now));
    }

    private static boolean isAlike(Constraint last, Constraint next, Reading reading) {
        Range plain = reading.plainValues();
        return last.kind() == next.kind()
                && last.id().equals(next.id())
                && Objects.equals(last.entities(), next.entities())
                && last.reference() == next.reference()
                && last.suppressed() == next.suppressed()
                && isPlain(next)
                && next.side() == (next.drives() ? reading.side() : last.side())
                && (next.value() == last.value() || (plain.min() < next.value() && next.value() < plain.max()));
    }

    /** Puts a part's coordinates into the drawing, and its values into the rows. */
    void apply(Sketch next, Scale scale) {
        State state = system.state();
        double[] slots = new double[state.size()];
        for (int index = 0; index < firstSlot.length; index++) {
            Shape shape = next.entities().get(index).shape();
            if (shape instanceof Shape.Point point) {
                Vec3 at = scale.toSolver(point.at());
                slots[firstSlot[index]] = at.x();
                slots[firstSlot[index] + 1] = at.y();
            } else if (shape instanceof Shape.Circle circle) {
                slots[firstSlot[index]] = circle.radius() / scale.unit();
            }
        }
        state.redraw(slots);
        List<Row> rows = system.rows();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            double target = row.owner() == Row.SHAPE ? 0 : targetOf(row, next, scale, slots);
            if (Double.compare(target, row.target()) != 0) {
                rows.set(index, new Row(row.formula(), target, row.unit(), row.owner()));
            }
        }
    }

    private double targetOf(Row row, Sketch next, Scale scale, double[] slots) {
        Constraint constraint = next.constraints().get(row.owner());
        if (constraint.kind() == Kind.FIXED) {
            return slots[system.state().slotOf(row.formula())];
        }
        Reading.Measure measure = readings.get(row.owner()).measure();
        return measure != null && measure.isRequiredBy(row)
                ? measure.in(scale.unit()).toSolver(constraint.value())
                : row.target();
    }
}
