package dev.bricard.kernel.profile;

import static java.util.Objects.requireNonNull;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.work.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The curves of one plane of a sketch, without its construction geometry. */
public final class Drawing {
    /** Ten times what the solver promises, as a share of the size. */
    private static final double JOINT_GAP = 1e-8;

    private final List<Curve> curves;
    private final Extents extents;

    Drawing(List<Curve> curves) {
        this.curves = curves;
        this.extents = Extents.of(curves.stream()
                .flatMap(curve -> curve.pieces().stream())
                .flatMap(piece -> piece.split(0.5).stream())
                .flatMap(Bezier::points));
    }

    /**
     * Reads a sketch that is valid.
     *
     * @param workplane empty for a 2D sketch. For a 3D sketch, the id of the workplane to read, in its own coordinates;
     *     it may be empty if there is only one.
     */
    public static Drawing of(Sketch sketch, String workplane) {
        Map<String, Entity> entities = sketch.entitiesById();
        String plane = plane(sketch, workplane);
        Function<String, Vec3> place =
                id -> ((Shape.Point) requireNonNull(entities.get(id)).shape()).at();
        return new Drawing(sketch.entities().stream()
                .filter(entity -> !entity.construction() && entity.drawnOn().equals(plane))
                .flatMap(entity -> Stream.ofNullable(curve(entity.id(), entity.shape(), place)))
                .toList());
    }

    /** In the order of the sketch. */
    public List<Curve> curves() {
        return curves;
    }

    /** A box that holds every curve, with little to spare. */
    public Extents extents() {
        return extents;
    }

    /** The distance within which two places count as one. */
    double gap() {
        return JOINT_GAP * extents.diagonal() + 16 * Math.ulp(extents.magnitude());
    }

    private static String plane(Sketch sketch, String asked) {
        List<String> workplanes = sketch.entities().stream()
                .filter(entity -> entity.shape() instanceof Shape.Workplane)
                .map(Entity::id)
                .toList();
        if (workplanes.contains(asked) || (asked.isEmpty() && sketch.dimension() != 3)) {
            return asked;
        }
        if (!asked.isEmpty()) {
            throw new Refusal(
                    Refusal.Reason.UNKNOWN_ID, asked, "workplane", "No workplane has the id '" + asked + "'.");
        }
        if (workplanes.size() != 1) {
            throw new Refusal(
                    Refusal.Reason.BAD_VALUE,
                    "",
                    "workplane",
                    "A 3D sketch has flat outlines only on a workplane. Name one: it has " + workplanes.size() + ".");
        }
        return workplanes.get(0);
    }

    private static @Nullable Curve curve(String id, Shape shape, Function<String, Vec3> place) {
        List<Vec3> points = shape instanceof Shape.Body
                ? List.of()
                : shape.parts().stream().map(place).toList();
        if (shape instanceof Shape.Bend bend && bend.bulge() != 0) {
            return new Curve.Bend(id, points.get(0), points.get(1), bend.bulge());
        }
        if (shape instanceof Shape.Segment || shape instanceof Shape.Bend) {
            return new Curve.Segment(id, points.get(0), points.get(1));
        }
        if (shape instanceof Shape.Spline spline) {
            List<Double> weights =
                    spline.weights().isEmpty() ? Collections.nCopies(points.size(), 1.0) : spline.weights();
            return new Curve.Spline(id, points, spline.degree(), spline.knots(), weights);
        }
        Curve.Ellipse carrier = carrier(id, shape, points);
        if (carrier == null || carrier.major().norm() == 0) {
            return null;
        }
        boolean partial = shape instanceof Shape.Arc || shape instanceof Shape.EllipticalArc;
        return partial
                ? new Curve.Arc(id, carrier, points.get(points.size() - 2), points.get(points.size() - 1))
                : carrier;
    }

    private static Curve.@Nullable Ellipse carrier(String id, Shape shape, List<Vec3> points) {
        if (shape instanceof Shape.Circle circle) {
            return Curve.Ellipse.circle(id, points.get(0), circle.radius());
        }
        if (shape instanceof Shape.Arc) {
            return Curve.Ellipse.circle(id, points.get(0), points.get(0).distanceTo(points.get(1)));
        }
        if (shape instanceof Shape.Ellipse ellipse) {
            return new Curve.Ellipse(id, points.get(0), points.get(1).minus(points.get(0)), ellipse.minorRadius());
        }
        if (shape instanceof Shape.EllipticalArc arc) {
            return new Curve.Ellipse(id, points.get(0), points.get(1).minus(points.get(0)), arc.minorRadius());
        }
        return null;
    }
}
