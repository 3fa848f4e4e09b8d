package dev.bricard.kernel.sketch;

import dev.bricard.kernel.linalg.Vec3;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Where a sketch lies, and how large it is.
 *
 * @param center the middle of the box round its points, circles and spheres
 * @param size the diagonal of that box, or the largest driving length if that is more; 0 if there is neither
 */
public record Extent(Vec3 center, double size) {
    /** The extent of a valid sketch. */
    public static Extent of(Sketch sketch, Map<String, Entity> entities) {
        return of(sketch, id -> Objects.requireNonNull(entities.get(id)));
    }

    /** The same, given a way to find its entities by id. */
    public static Extent of(Sketch sketch, Function<String, Entity> entities) {
        double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Entity entity : sketch.entities()) {
            Shape shape = entity.shape();
            double radius = shape instanceof Shape.Circle circle
                    ? circle.radius()
                    : shape instanceof Shape.Sphere sphere ? sphere.radius() : 0;
            if (shape instanceof Shape.Point || radius > 0) {
                Vec3 place = placeOf(radius > 0 ? entities.apply(shape.parts().get(0)) : entity, entities);
                for (int axis = 0; axis < 3; axis++) {
                    double reach = axis < sketch.dimension() ? radius : 0;
                    low[axis] = Math.min(low[axis], place.get(axis) - reach);
                    high[axis] = Math.max(high[axis], place.get(axis) + reach);
                }
            }
        }
        Vec3 from = low[0] > high[0] ? Vec3.ZERO : Vec3.read(low, 0);
        Vec3 to = low[0] > high[0] ? Vec3.ZERO : Vec3.read(high, 0);
        double size = from.distanceTo(to);
        for (Constraint constraint : sketch.constraints()) {
            if (Math.abs(constraint.value()) > size
                    && constraint.drives()
                    && constraint.kind().isLength()
                    && !isLoneCoordinate(constraint, entities)) {
                size = Math.abs(constraint.value());
            }
        }
        return new Extent(from.plus(to).times(0.5), size);
    }

    private static boolean isLoneCoordinate(Constraint constraint, Function<String, Entity> entities) {
        return constraint.entities().size() == 1
                && entities.apply(constraint.entities().get(0)).shape() instanceof Shape.Point;
    }

    /** Where a point is in the sketch's coordinates, also if it is drawn on a workplane. */
    public static Vec3 placeOf(String point, Map<String, Entity> entities) {
        return placeOf(Objects.requireNonNull(entities.get(point)), id -> Objects.requireNonNull(entities.get(id)));
    }

    private static Vec3 placeOf(Entity point, Function<String, Entity> entities) {
        Vec3 at = ((Shape.Point) point.shape()).at();
        return point.drawnOn().isEmpty()
                ? at
                : ((Shape.Workplane) entities.apply(point.drawnOn()).shape()).toSpace(at);
    }
}
