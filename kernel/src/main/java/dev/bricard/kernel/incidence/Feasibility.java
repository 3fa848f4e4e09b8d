package dev.bricard.kernel.incidence;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.equation.SketchSystem;
import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.solve.Settlement;
import dev.bricard.kernel.solve.Settler;
import dev.bricard.kernel.solve.Tolerance;
import dev.bricard.kernel.work.Budget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Settles whether a sketch's dimensions allow a position: by a proof that they do not, or by a figure. */
final class Feasibility {
    /** Lengths that miss by less than this share of the longest are taken to agree. */
    private static final double SLACK = 1e-6;

    /** The proof along a line tries both directions of each length, and gives up after this many. */
    private static final int MOST_TRIALS = 100_000;

    private final Incidences sketch;
    private final Sketch drawn;
    private final Degeneracy position;
    private int trials;

    Feasibility(Incidences sketch, Sketch drawn, Degeneracy position) {
        this.drawn = drawn;
        this.sketch = sketch;
        this.position = position;
    }

    Degeneracy.Verdict settle(Budget budget) {
        for (Incidence flat : position.flats()) {
            List<Separations.Length> lengths = lengthsAtOdds(flat);
            if (!lengths.isEmpty()) {
                return new Degeneracy.Verdict.RuledOut(
                        lengths.stream().map(Separations.Length::constraint).toList());
            }
        }
        for (Map<String, Vec3> start : List.of(position.witness(), Map.<String, Vec3>of())) {
            budget.check();
            Optional<Sketch> solved = solve(heldInPosition(start), budget);
            if (solved.isPresent()) {
                return new Degeneracy.Verdict.Allowed(new Operands(solved.get()).places());
            }
        }
        return new Degeneracy.Verdict.Unknown();
    }

    private static Optional<Sketch> solve(Sketch sketch, Budget budget) {
        SketchSystem system = new SketchSystem(sketch, Map.of());
        return new Settler(system, Tolerance.of(system, 0), budget).settle() instanceof Settlement.Solved solved
                ? Optional.of(system.readout().sketch(solved.slots()))
                : Optional.empty();
    }

    private List<Separations.Length> lengthsAtOdds(Incidence flat) {
        PointSet points = sketch.points().setOf(flat.points());
        List<Separations.Length> lengths = sketch.separations().lengths();
        if (flat.rank() == 0) {
            return unequalFromOnePlace(points, lengths);
        }
        List<Separations.Length> along = lengths.stream()
                .filter(length -> flat.rank() == 1 && points.contains(length.from()) && points.contains(length.to()))
                .toList();
        double slack = SLACK
                * along.stream().mapToDouble(Separations.Length::value).max().orElse(0);
        return fitOnALine(along, new HashMap<>(), slack) ? List.of() : along;
    }

    /** Points that coincide are equally far from any other. */
    private static List<Separations.Length> unequalFromOnePlace(PointSet place, List<Separations.Length> lengths) {
        Map<Integer, Separations.Length> byFarEnd = new HashMap<>();
        for (Separations.Length length : lengths) {
            if (place.contains(length.from()) != place.contains(length.to())) {
                Separations.Length other =
                        byFarEnd.putIfAbsent(place.contains(length.from()) ? length.to() : length.from(), length);
                if (other != null && Math.abs(other.value() - length.value()) > SLACK * length.value()) {
                    return List.of(other, length);
                }
            }
        }
        return List.of();
    }

    /** Whether the points without an abscissa yet can be given one, so that all the lengths hold. */
    private boolean fitOnALine(List<Separations.Length> lengths, Map<Integer, Double> abscissas, double slack) {
        Separations.Length next = null;
        for (Separations.Length length : lengths) {
            Double from = abscissas.get(length.from());
            Double to = abscissas.get(length.to());
            if (from != null && to != null) {
                if (Math.abs(Math.abs(to - from) - length.value()) > slack) {
                    return false;
                }
            } else if (next == null || from != null || to != null) {
                next = length;
            }
        }
        if (next == null || ++trials > MOST_TRIALS) {
            return true;
        }
        boolean isReversed = abscissas.containsKey(next.to());
        for (int sign : new int[] {1, -1}) {
            Map<Integer, Double> tried = new HashMap<>(abscissas);
            double base = tried.computeIfAbsent(isReversed ? next.to() : next.from(), unused -> 0.0);
            tried.put(isReversed ? next.from() : next.to(), base + sign * next.value());
            if (fitOnALine(lengths, tried, slack)) {
                return true;
            }
        }
        return false;
    }

    /** The sketch with the position in the stead of the constraints that it releases, and its free points moved. */
    private Sketch heldInPosition(Map<String, Vec3> start) {
        List<Constraint> constraints = new ArrayList<>(drawn.constraints());
        constraints.removeIf(constraint -> (constraint.kind() == Kind.COLLINEAR || constraint.kind() == Kind.COPLANAR)
                && position.released().contains(constraint.id()));
        Set<String> taken = constraints.stream().map(Constraint::id).collect(Collectors.toCollection(HashSet::new));
        for (Incidence flat : position.flats()) {
            Kind kind = List.of(Kind.COINCIDENT, Kind.COLLINEAR, Kind.COPLANAR).get(flat.rank());
            List<String> ids = sketch.points().setOf(flat.points()).stream()
                    .mapToObj(point -> sketch.points().idsOf(point).get(0))
                    .toList();
            List<List<String>> operands = flat.rank() == 0
                    ? ids.stream().skip(1).map(id -> List.of(ids.get(0), id)).toList()
                    : List.of(ids);
            operands.forEach(entities -> constraints.add(new Constraint(freshId(taken), kind, entities, 0)));
        }
        Set<String> held = heldPoints();
        List<Entity> entities = drawn.entities().stream()
                .map(entity -> {
                    Vec3 at = start.get(entity.id());
                    return at == null
                                    || held.contains(entity.id())
                                    || !entity.drawnOn().isEmpty()
                            ? entity
                            : entity.withShape(new Shape.Point(at));
                })
                .toList();
        return drawn.withEntities(entities).withConstraints(constraints);
    }

    /** The points whose coordinates are part of the problem, and not only a start. */
    private Set<String> heldPoints() {
        Stream<String> fixed = drawn.constraints().stream()
                .filter(constraint -> constraint.kind() == Kind.FIXED)
                .flatMap(constraint -> constraint.entities().stream());
        Stream<String> bodies = drawn.entities().stream()
                .filter(entity -> entity.shape() instanceof Shape.Body)
                .map(Entity::id);
        return new HashSet<>(
                sketch.operands().pointsOf(Stream.concat(fixed, bodies).toList()));
    }

    private static String freshId(Set<String> taken) {
        int number = taken.size();
        while (!taken.add("position " + number)) {
            number++;
        }
        return "position " + number;
    }
}
