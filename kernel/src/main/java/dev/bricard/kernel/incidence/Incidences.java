package dev.bricard.kernel.incidence;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The incidences that a sketch states, and the evidence that it gives against others. */
final class Incidences {
    private final int dimension;
    private final Operands operands;
    private final List<Clause> clauses = new ArrayList<>();
    private final List<Points.Tie> ties = new ArrayList<>();
    private final Sketch sketch;
    // Both are read when first needed, which for most solves is never.
    private @Nullable Points points;
    private @Nullable Separations separations;

    Incidences(Sketch sketch) {
        this.sketch = sketch;
        dimension = sketch.dimension();
        operands = new Operands(sketch);
        for (Entity entity : sketch.entities()) {
            if (!entity.drawnOn().isEmpty() && entity.shape() instanceof Shape.Point) {
                clauses.add(new Clause("", new Clause.Carrier(entity.drawnOn(), true, 2), List.of(entity.id())));
            }
        }
        sketch.constraints().stream().filter(Constraint::drives).forEach(this::read);
    }

    /** Whether a constraint may put points on a line or in a plane. This looks nothing up. */
    static boolean mayState(Constraint constraint) {
        return switch (constraint.kind()) {
            case ON, WITHIN, MIDPOINT, COLLINEAR, COPLANAR, SYMMETRIC, TANGENT -> constraint.drives();
            case DISTANCE -> constraint.drives() && constraint.value() == 0;
            default -> false;
        };
    }

    int dimension() {
        return dimension;
    }

    Operands operands() {
        return operands;
    }

    Points points() {
        if (points == null) {
            points = new Points(operands.places(), ties);
        }
        return points;
    }

    List<Clause> clauses() {
        return clauses;
    }

    Separations separations() {
        if (separations == null) {
            separations = new Separations(sketch, operands, points());
        }
        return separations;
    }

    /** Whether anything so far may have depended on the values or the drawing. */
    boolean hasReadSeparations() {
        return separations != null;
    }

    List<Statement> statements() {
        return statementsOf(clauses);
    }

    /** The clauses by carrier, without the carriers that have too few points to bind any. */
    List<Statement> statementsOf(List<Clause> some) {
        Map<Clause.Carrier, List<Clause>> byCarrier = new LinkedHashMap<>();
        some.forEach(clause -> byCarrier
                .computeIfAbsent(clause.carrier(), unused -> new ArrayList<>())
                .add(clause));
        List<Statement> statements = new ArrayList<>();
        byCarrier.forEach((carrier, group) -> {
            List<Integer> on = group.stream()
                    .flatMap(clause -> clause.points().stream())
                    .map(points()::numberOf)
                    .sorted()
                    .distinct()
                    .toList();
            if (carrier.rank() < dimension && on.size() > carrier.rank() + 1) {
                statements.add(new Statement(on, carrier.rank(), group));
            }
        });
        return statements;
    }

    /** The ends of the segment that a statement is about, if it is about one. */
    List<Integer> endsOf(Statement statement) {
        Clause.Carrier carrier = statement.clauses().get(0).carrier();
        return carrier.isEntity() && operands.shapeOf(carrier.id()) instanceof Shape.Segment segment
                ? List.of(points().numberOf(segment.start()), points().numberOf(segment.end()))
                : List.of();
    }

    /** Some statements with the evidence among their points. */
    Piece piece(List<Statement> some) {
        PointSet among = PointSet.of(Statement.pointsOf(some));
        return new Piece(this, among, Statement.flatsOf(some), separations().among(among));
    }

    /** Some statements and other points, with no evidence. */
    Piece bare(List<Statement> some, PointSet others) {
        return new Piece(this, PointSet.of(Statement.pointsOf(some)).union(others), Statement.flatsOf(some), List.of());
    }

    private void read(Constraint constraint) {
        switch (constraint.kind()) {
            case COINCIDENT, ON, WITHIN, MIDPOINT -> readContact(constraint);
            case DISTANCE -> {
                if (constraint.value() == 0) {
                    readContact(constraint);
                }
            }
            case CONCENTRIC ->
                tie(
                        constraint,
                        constraint.entities().stream()
                                .map(id -> operands.pointsOf(List.of(id)).get(0))
                                .toList());
            case COLLINEAR -> state(constraint, 1);
            case COPLANAR -> state(constraint, 2);
            case SYMMETRIC, TANGENT -> {
                if (Set.of("PPP", "SS", "SSP").contains(operands.signatureOf(constraint))) {
                    List<String> line = constraint.kind() == Kind.TANGENT
                            ? constraint.entities().subList(0, 2)
                            : constraint.entities();
                    state(constraint, new Clause.Carrier(constraint.id(), false, 1), line);
                }
            }
            default -> {}
        }
    }

    /** Two entities with no gap between them. */
    private void readContact(Constraint constraint) {
        List<String> ids = constraint.entities();
        String signature = operands.signatureOf(constraint);
        switch (signature) {
            case "PP" -> tie(constraint, ids);
            case "PS", "SP" -> state(constraint, new Clause.Carrier(ids.get(signature.indexOf('S')), true, 1), ids);
            case "PF", "FP", "SF", "FS" ->
                state(constraint, new Clause.Carrier(ids.get(signature.indexOf('F')), true, 2), ids);
            case "SS" -> state(constraint, dimension - 1);
            default -> {}
        }
    }

    private void tie(Constraint constraint, List<String> ids) {
        ids.stream().skip(1).forEach(id -> ties.add(new Points.Tie(constraint.id(), ids.get(0), id)));
    }

    private void state(Constraint constraint, int rank) {
        state(constraint, new Clause.Carrier(constraint.id(), false, rank), constraint.entities());
    }

    private void state(Constraint constraint, Clause.Carrier carrier, List<String> entities) {
        clauses.add(new Clause(constraint.id(), carrier, operands.pointsOf(entities)));
    }
}
