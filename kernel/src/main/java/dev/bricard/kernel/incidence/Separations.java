package dev.bricard.kernel.incidence;

import dev.bricard.kernel.constraint.Kind;
import dev.bricard.kernel.sketch.Constraint;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.jspecify.annotations.Nullable;

/** What a sketch's shapes and dimensions rule out: points that cannot coincide, line up or lie in one plane. */
final class Separations {
    /** A simplex whose height is below this share of its longest edge may be flat. */
    private static final double LEAST_HEIGHT = 1e-6;
    /** Of the points that are fixed or in one body, the triangles and tetrahedra of this many are looked at. */
    private static final int MOST_RIGID = 12;

    /** A distance between two points that a constraint sets. */
    record Length(int from, int to, double value, String constraint) {}

    /** Points that keep the shape in which they are drawn. */
    private record Rigid(Map<Integer, List<String>> constraints) {}

    private record Fact(List<Integer> points, int rank, List<String> constraints) {}

    private final Operands operands;
    private final Points points;
    private final int dimension;
    /** By least point, so that a small piece of a large sketch is quick to ask about. */
    private final Map<Integer, List<Fact>> facts = new HashMap<>();

    private final Map<Integer, Map<Integer, Length>> lengths = new HashMap<>();
    private final List<Rigid> rigids = new ArrayList<>();

    Separations(Sketch sketch, Operands operands, Points points) {
        this.operands = operands;
        this.points = points;
        this.dimension = sketch.dimension();
        Rigid fixed = new Rigid(new HashMap<>());
        rigids.add(fixed);
        sketch.entities().forEach(this::read);
        sketch.constraints().stream().filter(Constraint::drives).forEach(constraint -> read(constraint, fixed));
        sketch.constraints().stream().filter(Constraint::binds).forEach(this::readRange);
    }

    /** The evidence that speaks of these points alone. */
    List<Spread> among(PointSet among) {
        List<Spread> spreads = new ArrayList<>();
        for (int point : among.toArray()) {
            for (Fact fact : facts.getOrDefault(point, List.of())) {
                if (fact.points.stream().allMatch(among::contains)) {
                    spreads.add(new Spread(PointSet.of(fact.points), fact.rank, fact.constraints));
                }
            }
            growMeasured(List.of(point), among, spreads);
        }
        for (Rigid rigid : rigids) {
            int[] members = among.stream()
                    .filter(rigid.constraints::containsKey)
                    .limit(MOST_RIGID)
                    .toArray();
            growRigid(rigid, members, 0, PointSet.EMPTY, spreads);
        }
        return spreads;
    }

    /** Whether the points are known to be independent. */
    boolean keepsIndependent(PointSet some) {
        int rank = some.size() - 1;
        return rank <= 0
                || among(some).stream()
                        .anyMatch(spread ->
                                spread.rank() == rank && spread.points().equals(some));
    }

    List<Length> lengths() {
        return lengths.values().stream().flatMap(row -> row.values().stream()).toList();
    }

    private void read(Entity entity) {
        Shape shape = entity.shape();
        List<String> parts = shape.parts();
        if (shape instanceof Shape.Segment || shape instanceof Shape.Bend || shape instanceof Shape.Ellipse) {
            add(parts, 1, List.of());
        } else if (shape instanceof Shape.Arc || shape instanceof Shape.EllipticalArc) {
            parts.stream().skip(1).forEach(end -> add(List.of(parts.get(0), end), 1, List.of()));
        } else if (shape instanceof Shape.Body) {
            Rigid body = new Rigid(new HashMap<>());
            operands.pointsOf(parts).forEach(id -> body.constraints.put(points.numberOf(id), List.of()));
            rigids.add(body);
        }
    }

    private void read(Constraint constraint, Rigid fixed) {
        List<String> cause = List.of(constraint.id());
        List<String> ids = operands.pointsOf(constraint.entities());
        String signature = operands.signatureOf(constraint);
        boolean isZero = constraint.value() == 0;
        switch (constraint.kind()) {
            // A point fixed on a workplane still moves with it.
            case FIXED ->
                ids.stream()
                        .filter(id -> operands.workplaneOf(id).isEmpty())
                        .forEach(id -> fixed.constraints.put(points.numberOf(id), cause));
            case MIDPOINT -> ids.stream().skip(1).forEach(end -> add(List.of(ids.get(0), end), 1, cause));
            case DISTANCE, LENGTH -> {
                if (!isZero && Set.of("PP", "S").contains(signature)) {
                    measure(ids.get(0), ids.get(1), constraint);
                } else if (!isZero && Set.of("PS", "SP", "SS").contains(signature)) {
                    add(ids, 2, cause);
                }
            }
            case DISTANCE_X, DISTANCE_Y, DISTANCE_Z -> {
                if (!isZero && ids.size() == 2) {
                    add(ids, 1, cause);
                }
            }
            case PERPENDICULAR, ANGLE -> {
                boolean isBent = constraint.kind() == Kind.PERPENDICULAR
                        || Math.abs(Math.sin(constraint.value())) > LEAST_HEIGHT;
                if (isBent && Set.of("SS", "PPP").contains(signature)) {
                    add(ids, 2, cause);
                }
            }
            default -> {}
        }
    }

    private void readRange(Constraint constraint) {
        if (constraint.range().min() > 0
                && constraint.kind() == Kind.DISTANCE
                && operands.signatureOf(constraint).equals("PP")) {
            add(constraint.entities(), 1, List.of(constraint.id()));
        }
    }

    private void measure(String first, String second, Constraint constraint) {
        int a = points.numberOf(first);
        int b = points.numberOf(second);
        add(List.of(first, second), 1, List.of(constraint.id()));
        if (a != b) {
            Length length = new Length(Math.min(a, b), Math.max(a, b), constraint.value(), constraint.id());
            lengths.computeIfAbsent(length.from, unused -> new TreeMap<>()).putIfAbsent(length.to, length);
        }
    }

    /** A fact that coincident ids already break is the solver's to report. */
    private void add(List<String> ids, int rank, List<String> constraints) {
        List<Integer> distinct =
                ids.stream().map(points::numberOf).sorted().distinct().toList();
        if (distinct.size() > rank) {
            facts.computeIfAbsent(distinct.get(0), unused -> new ArrayList<>())
                    .add(new Fact(distinct, rank, constraints));
        }
    }

    private @Nullable Length lengthOf(int from, int to) {
        return lengths.getOrDefault(from, Map.of()).get(to);
    }

    /** Adds the proper triangles and tetrahedra that begin with these corners and have every edge measured. */
    private void growMeasured(List<Integer> corners, PointSet among, List<Spread> spreads) {
        for (int next :
                lengths.getOrDefault(corners.get(corners.size() - 1), Map.of()).keySet()) {
            if (!among.contains(next) || corners.stream().anyMatch(corner -> lengthOf(corner, next) == null)) {
                continue;
            }
            List<Integer> grown =
                    Stream.concat(corners.stream(), Stream.of(next)).toList();
            List<Length> edges = grown.stream()
                    .flatMap(from -> grown.stream().map(to -> lengthOf(from, to)))
                    .filter(Objects::nonNull)
                    .toList();
            if (grown.size() > 2 && isProper(grown, edges)) {
                spreads.add(new Spread(
                        PointSet.of(grown),
                        corners.size(),
                        edges.stream().map(Length::constraint).toList()));
            }
            if (grown.size() <= dimension) {
                growMeasured(grown, among, spreads);
            }
        }
    }

    /** The Gram determinant of the edges from one corner is the square of the volume that they span. */
    private static boolean isProper(List<Integer> corners, List<Length> edges) {
        double longest = edges.stream().mapToDouble(Length::value).max().orElseThrow();
        double[][] squares = new double[corners.size()][corners.size()];
        for (Length edge : edges) {
            int from = corners.indexOf(edge.from);
            int to = corners.indexOf(edge.to);
            squares[from][to] = squares[to][from] = Math.pow(edge.value / longest, 2);
        }
        DMatrixRMaj gram = new DMatrixRMaj(corners.size() - 1, corners.size() - 1);
        for (int i = 1; i < corners.size(); i++) {
            for (int j = 1; j < corners.size(); j++) {
                gram.set(i - 1, j - 1, (squares[0][i] + squares[0][j] - squares[i][j]) / 2);
            }
        }
        return CommonOps_DDRM.det(gram) > LEAST_HEIGHT * LEAST_HEIGHT;
    }

    /** Adds the independent sets that grow from one by members from an index on. */
    private void growRigid(Rigid rigid, int[] members, int from, PointSet base, List<Spread> spreads) {
        for (int i = from; i < members.length && base.size() <= dimension; i++) {
            PointSet grown = base.union(PointSet.of(members[i]));
            if (base.isEmpty() || Span.gap(points.drawing(), new Flat(grown, base.size() - 1)) > LEAST_HEIGHT) {
                if (!base.isEmpty()) {
                    List<String> causes = grown.stream()
                            .mapToObj(rigid.constraints::get)
                            .flatMap(List::stream)
                            .distinct()
                            .toList();
                    spreads.add(new Spread(grown, base.size(), causes));
                }
                growRigid(rigid, members, i + 1, grown, spreads);
            }
        }
    }
}
