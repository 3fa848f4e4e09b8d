package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the values of a model's unknowns as geometry. A value that is not known yet is NaN. */
public final class Layout {
    /** A move this small is rounding, and the entity keeps the numbers that it was given. */
    private static final double UNMOVED = 1e-14;

    private final Figures figures;
    private final Outline outline;
    private final Frame frame;
    private final FreeMotions motions;
    private final List<Triple> points;
    private final List<Vec3> drawnPoints;
    private final List<Formula> radii = new ArrayList<>();
    private final List<Double> drawnRadii = new ArrayList<>();
    private final List<Formula> numbers = new ArrayList<>();

    Layout(Figures figures) {
        this.figures = figures;
        outline = figures.outline;
        frame = figures.frame;
        motions = frame.motions.centred();
        List<String> ids = outline.idsOf(Shape.Point.class);
        points = ids.stream().map(figures::point).toList();
        drawnPoints = ids.stream().map(id -> frame.scaled(outline.at(id))).toList();
        for (Entity entity : outline.sketch.entities()) {
            numbers.addAll(numbersOf(entity.id()));
            Figures.drawnRadius(entity.shape()).ifPresent(radius -> {
                radii.add(figures.round(entity.id()).radius());
                drawnRadii.add(radius / frame.unit);
            });
        }
    }

    /** The sketch as it was drawn. */
    public Sketch sketch() {
        return outline.sketch;
    }

    public boolean isFixed(String id) {
        return outline.isFixed(id);
    }

    /** The two places whose distance a constraint gives, or none. */
    public List<String> barOf(Constraint constraint) {
        return outline.barOf(constraint);
    }

    /** The length in the sketch that is 1 in the model. */
    public double unit() {
        return frame.unit;
    }

    /** The points that hold the frame, if the sketch needs any. */
    public List<String> framePoints() {
        return motions.isNone() ? List.of() : frame.places;
    }

    /** The points of each rigid cluster that is built by itself. */
    public List<List<String>> clusters() {
        return figures.clusterShapes().stream()
                .map(shape -> List.copyOf(shape.keySet()))
                .toList();
    }

    /** Every coordinate, radius and plane in the frame. Two roots are the same solution if these agree. */
    public List<Formula> numbers() {
        return numbers;
    }

    public double[] numbersAt(double[] values) {
        return numbers.stream().mapToDouble(number -> number.at(values)).toArray();
    }

    /** The entities that differ by more than a tolerance between two sets of values. */
    public List<String> moving(double[] before, double[] after, double tolerance) {
        return outline.sketch.entities().stream()
                .map(Entity::id)
                .filter(id -> outline.closure(id).stream()
                        .flatMap(part -> numbersOf(part).stream())
                        .anyMatch(number -> Math.abs(number.at(after) - number.at(before)) > tolerance))
                .toList();
    }

    /** The numbers that an entity holds itself. */
    private List<Formula> numbersOf(String id) {
        Shape shape = outline.shape(id);
        if (shape instanceof Shape.Point) {
            return figures.point(id).coordinates();
        } else if (shape instanceof Shape.Plane) {
            Figures.Plane plane = figures.plane(id);
            return Stream.concat(plane.normal().coordinates().stream(), Stream.of(plane.offset()))
                    .toList();
        }
        return Figures.drawnRadius(shape).isPresent()
                ? List.of(figures.round(id).radius())
                : List.of();
    }

    /**
     * The root of the sum of the squared moves of points and radii from the drawing, after the best free
     * motion. With some values unknown, it is a lower bound for every way of filling them in.
     */
    public double leastDistance(double[] values) {
        List<Vec3> now = new ArrayList<>();
        List<Vec3> drawn = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Vec3 place = points.get(i).at(values);
            Vec3 before = drawnPoints.get(i);
            if (motions.isNone()) {
                place = new Vec3(
                        orElse(place.x(), before.x()), orElse(place.y(), before.y()), orElse(place.z(), before.z()));
            }
            if (!Double.isNaN(place.magnitude())) {
                now.add(place);
                drawn.add(before);
            }
        }
        double sum = Math.max(motions.misfit(now, drawn), leastReshaping(values));
        for (int i = 0; i < radii.size(); i++) {
            double move = orElse(radii.get(i).at(values) - drawnRadii.get(i), 0);
            sum += move * move;
        }
        return Math.sqrt(sum) * frame.unit;
    }

    private static double orElse(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }

    /** What the clusters' new shapes cost, wherever they are put. */
    private double leastReshaping(double[] values) {
        double sum = 0;
        for (Map<String, Triple> shape : figures.clusterShapes()) {
            List<Vec3> now = new ArrayList<>();
            List<Vec3> drawn = new ArrayList<>();
            shape.forEach((id, local) -> {
                if (!Double.isNaN(local.at(values).magnitude())) {
                    now.add(local.at(values));
                    drawn.add(frame.scaled(outline.at(id)));
                }
            });
            sum += FreeMotions.all(outline.sketch.dimension()).misfit(now, drawn);
        }
        return sum;
    }

    /** The sketch's entities at some values, where the free motions bring them nearest to the drawing. */
    public List<Entity> entities(double[] values) {
        FreeMotions.Motion motion =
                motions.fit(points.stream().map(point -> point.at(values)).toList(), drawnPoints);
        Function<String, Vec3> placed = id -> {
            Vec3 place = motion.apply(figures.point(id).at(values));
            return place.distanceTo(frame.scaled(outline.at(id))) <= UNMOVED || outline.isFixed(id)
                    ? outline.at(id)
                    : place.times(frame.unit).plus(frame.origin);
        };
        return outline.sketch.entities().stream()
                .map(entity -> {
                    Shape shape = outline.isFixed(entity.id()) ? entity.shape() : shape(entity, values, motion, placed);
                    return shape.equals(entity.shape()) ? entity : entity.withShape(shape);
                })
                .toList();
    }

    private Shape shape(Entity entity, double[] values, FreeMotions.Motion motion, Function<String, Vec3> placed) {
        String id = entity.id();
        Shape shape = entity.shape();
        if (shape instanceof Shape.Point) {
            return new Shape.Point(placed.apply(id));
        } else if (shape instanceof Shape.Circle circle) {
            return new Shape.Circle(circle.center(), figures.round(id).radius().at(values) * frame.unit, null);
        } else if (shape instanceof Shape.Sphere sphere) {
            return new Shape.Sphere(sphere.center(), figures.round(id).radius().at(values) * frame.unit);
        } else if (shape instanceof Shape.Plane) {
            Vec3 normal = motion.turn().apply(figures.plane(id).normal().at(values));
            double offset = figures.plane(id).offset().at(values) + normal.dot(motion.shift());
            return new Shape.Plane(normal, offset * frame.unit + normal.dot(frame.origin));
        } else if (shape instanceof Shape.Body body) {
            List<String> members =
                    outline.closure(id).stream().filter(outline::isPoint).toList();
            List<Vec3> before = members.stream().map(outline::at).toList();
            List<Vec3> after = members.stream().map(placed).toList();
            return before.equals(after)
                    ? body
                    : FreeMotions.all(outline.sketch.dimension())
                            .fit(before, after)
                            .apply(body);
        }
        return shape;
    }
}
