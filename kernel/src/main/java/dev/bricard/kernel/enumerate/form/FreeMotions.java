package dev.bricard.kernel.enumerate.form;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.linalg.Rotation;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Extent;
import dev.bricard.kernel.sketch.Pose;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The continuous rigid motions of a whole sketch that its constraints leave free.
 *
 * @param slides orthonormal directions of translation
 * @param axis of the turns, if they have only one
 * @param pivot a fixed point, if there is one
 */
public record FreeMotions(List<Vec3> slides, Turns turns, Vec3 axis, Optional<Vec3> pivot) {
    public enum Turns {
        NONE(0, 0),
        ABOUT_AXIS(1, 1),
        ANY(3, 2);

        private final int freedoms;
        /** How many points beside the origin it takes to stop them. */
        final int arms;

        Turns(int freedoms, int arms) {
            this.freedoms = freedoms;
            this.arms = arms;
        }
    }

    /** A turn about the origin, and then a shift. */
    public record Motion(Rotation turn, Vec3 shift) {
        public Vec3 apply(Vec3 place) {
            return turn.apply(place).plus(shift);
        }

        Shape apply(Shape shape) {
            if (shape instanceof Shape.Point point) {
                return new Shape.Point(apply(point.at()));
            } else if (shape instanceof Shape.Circle circle && circle.normal() != null) {
                return new Shape.Circle(circle.center(), circle.radius(), turn.apply(circle.normal()));
            } else if (shape instanceof Shape.Plane plane) {
                Vec3 normal = turn.apply(plane.normal());
                return new Shape.Plane(normal, plane.offset() + normal.dot(shift));
            } else if (shape instanceof Shape.Workplane plane) {
                return new Shape.Workplane(
                        apply(plane.origin()), turn.apply(plane.normal()), turn.apply(plane.xAxis()));
            } else if (shape instanceof Shape.Body body) {
                Vec3 rotation = turn.after(Rotation.of(body.pose().rotation())).turn();
                return new Shape.Body(body.members(), new Pose(apply(body.pose().translation()), rotation));
            }
            return shape;
        }
    }

    private static final double PARALLEL = 1e-12;
    private static final List<Vec3> AXES = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    public static FreeMotions all(int dimension) {
        return new FreeMotions(
                AXES.subList(0, dimension), dimension == 2 ? Turns.ABOUT_AXIS : Turns.ANY, Vec3.Z, Optional.empty());
    }

    /** Most constraints hold wherever the figure is put. The others name a direction, or a place along one. */
    public static FreeMotions of(Sketch sketch) {
        Outline outline = new Outline(sketch);
        if (sketch.entities().stream().anyMatch(entity -> outline.isFixed(entity.id()) && hasOwnAxes(entity))) {
            return new FreeMotions(List.of(), Turns.NONE, Vec3.Z, Optional.empty());
        }
        List<Vec3> blocked = new ArrayList<>(AXES.subList(sketch.dimension(), 3));
        List<Vec3> directions = new ArrayList<>();
        for (Constraint constraint : outline.constraints()) {
            Shape first = constraint.entities().isEmpty()
                    ? null
                    : outline.shape(constraint.entities().get(0));
            if (first != null
                    && !outline.entity(constraint.entities().get(0)).drawnOn().isEmpty()) {
                // On a workplane, directions are the workplane's own.
                continue;
            }
            boolean isAlone = constraint.entities().size() == 1;
            switch (constraint.kind()) {
                case HORIZONTAL -> directions.add(Vec3.Y);
                case VERTICAL -> directions.add(Vec3.X);
                case ANGLE ->
                    directions.addAll(isAlone && first instanceof Shape.Segment ? List.of(Vec3.X) : List.of());
                case DISTANCE_X, DISTANCE_Y, DISTANCE_Z ->
                    (isAlone && first instanceof Shape.Point ? blocked : directions)
                            .add(AXES.get(constraint.kind().compareTo(Kind.DISTANCE_X)));
                default -> {}
            }
        }
        outline.idsOf(Shape.Plane.class).stream()
                .filter(outline::isFixed)
                .forEach(id -> blocked.add(((Shape.Plane) outline.shape(id)).normal()));
        directions.addAll(blocked);
        List<Vec3> pins = outline.fixedPoints().stream()
                .filter(id -> outline.entity(id).drawnOn().isEmpty())
                .map(outline::at)
                .distinct()
                .toList();
        pins.stream().skip(1).forEach(pin -> directions.add(pin.minus(pins.get(0))));

        int rank = extend(List.of(), directions).size();
        return new FreeMotions(
                pins.isEmpty() ? extend(extend(List.of(), blocked), AXES) : List.of(),
                rank == 0 ? Turns.ANY : rank == 1 ? Turns.ABOUT_AXIS : Turns.NONE,
                rank == 1 ? directions.get(0).unit() : Vec3.Z,
                pins.stream().findFirst());
    }

    private static boolean hasOwnAxes(Entity entity) {
        return entity.shape() instanceof Shape.Workplane
                || (entity.shape() instanceof Shape.Circle circle && circle.normal() != null);
    }

    /** Orthonormal vectors that span what some others add to an orthonormal basis. */
    private static List<Vec3> extend(List<Vec3> basis, List<Vec3> vectors) {
        List<Vec3> all = new ArrayList<>(basis);
        for (Vec3 vector : vectors) {
            Vec3 rest = vector.unit();
            for (Vec3 unit : all) {
                rest = rest.across(unit);
            }
            if (rest.norm() > PARALLEL) {
                all.add(rest.unit());
            }
        }
        return List.copyOf(all.subList(basis.size(), all.size()));
    }

    public boolean isNone() {
        return slides.isEmpty() && turns == Turns.NONE;
    }

    /** How many freedoms they are. */
    public int count() {
        return slides.size() + turns.freedoms;
    }

    /** The entities of a figure, moved as near as they can be to another figure of the same sketch. */
    public List<Entity> nearest(Sketch figure, Sketch goal) {
        if (isNone()) {
            return figure.entities();
        }
        Motion motion = fit(placesIn(figure), placesIn(goal));
        return figure.entities().stream()
                .map(entity -> entity.drawnOn().isEmpty() ? entity.withShape(motion.apply(entity.shape())) : entity)
                .toList();
    }

    private static List<Vec3> placesIn(Sketch sketch) {
        Map<String, Entity> entities = sketch.entitiesById();
        return sketch.entities().stream()
                .filter(entity -> entity.shape() instanceof Shape.Point)
                .map(entity -> Extent.placeOf(entity.id(), entities))
                .toList();
    }

    /** The same motions in coordinates whose origin is the pivot. */
    FreeMotions centred() {
        return new FreeMotions(slides, turns, axis, pivot.map(unused -> Vec3.ZERO));
    }

    /** The motion that brings some places nearest to others, by the sum of squared distances. */
    public Motion fit(List<Vec3> from, List<Vec3> to) {
        Vec3 source = pivot.orElseGet(() -> Vec3.mean(from));
        Vec3 target = pivot.orElseGet(() -> Vec3.mean(to));
        List<Vec3> arms = from.stream().map(place -> place.minus(source)).toList();
        List<Vec3> goals = to.stream().map(place -> place.minus(target)).toList();
        Rotation turn = switch (turns) {
            case NONE -> Rotation.of(Vec3.ZERO);
            case ABOUT_AXIS -> bestTurnAboutAxis(arms, goals);
            case ANY -> bestTurn(arms, goals);
        };
        Vec3 shift = source.minus(turn.apply(source));
        for (Vec3 slide : slides) {
            shift = shift.plus(slide.times(slide.dot(target.minus(source))));
        }
        return new Motion(turn, shift);
    }

    /** The sum of squared distances that the best motion leaves. */
    double misfit(List<Vec3> from, List<Vec3> to) {
        Motion motion = fit(from, to);
        double sum = 0;
        for (int i = 0; i < from.size(); i++) {
            Vec3 miss = motion.apply(from.get(i)).minus(to.get(i));
            sum += miss.dot(miss);
        }
        return sum;
    }

    private Rotation bestTurnAboutAxis(List<Vec3> arms, List<Vec3> goals) {
        double cosine = 0;
        double sine = 0;
        for (int i = 0; i < arms.size(); i++) {
            cosine += arms.get(i).across(axis).dot(goals.get(i));
            sine += arms.get(i).cross(goals.get(i)).dot(axis);
        }
        return Rotation.of(axis.times(Math.atan2(sine, cosine)));
    }

    /** Horn's method: the best quaternion is the leading eigenvector of a 4 × 4 matrix. */
    private static Rotation bestTurn(List<Vec3> arms, List<Vec3> goals) {
        DMatrixRMaj matrix = new DMatrixRMaj(4, 4);
        for (int k = 0; k < arms.size(); k++) {
            Vec3 a = arms.get(k);
            Vec3 b = goals.get(k);
            matrix.add(0, 0, a.dot(b));
            for (int i = 0; i < 3; i++) {
                matrix.add(0, i + 1, a.cross(b).get(i));
                matrix.add(i + 1, 0, a.cross(b).get(i));
                for (int j = 0; j < 3; j++) {
                    matrix.add(i + 1, j + 1, a.get(i) * b.get(j) + a.get(j) * b.get(i) - (i == j ? a.dot(b) : 0));
                }
            }
        }
        var eigen = DecompositionFactory_DDRM.eig(4, true, true);
        if (!eigen.decompose(matrix)) {
            return Rotation.of(Vec3.ZERO);
        }
        int leading = 0;
        for (int i = 1; i < 4; i++) {
            leading = eigen.getEigenvalue(i).real > eigen.getEigenvalue(leading).real ? i : leading;
        }
        double[] quaternion = Objects.requireNonNull(eigen.getEigenVector(leading)).data;
        return new Rotation(quaternion[0], Vec3.read(quaternion, 1));
    }
}
