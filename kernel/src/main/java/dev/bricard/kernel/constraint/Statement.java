package dev.bricard.kernel.constraint;

import dev.bricard.kernel.figure.Chain;
import dev.bricard.kernel.figure.Edge;
import dev.bricard.kernel.figure.Figure;
import dev.bricard.kernel.figure.Guard;
import dev.bricard.kernel.figure.Row;
import dev.bricard.kernel.figure.Stop;
import dev.bricard.kernel.figure.Unit;
import dev.bricard.kernel.tape.Scalar;
import dev.bricard.kernel.tape.Vector;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One constraint being written: its operands as figures, and the ways in which a rule says what must hold. */
public final class Statement {
    /** An angle this near to a special one, such as a half turn typed to ten places, is that angle. */
    private static final double SAME_ANGLE = 5e-10;

    private final Request request;
    private final Scene scene;
    private final List<Figure> operands;
    private Side side = Side.UNSPECIFIED;
    private Collection<Side> sides = List.of();
    private Map<Side, Scalar> openSides = Map.of();
    private Reading.@Nullable Measure measure;
    private Range plainValues = Range.NONE;
    private boolean leansOnDrawing;

    private Statement(Request request, Scene scene) {
        this.request = request;
        this.scene = scene;
        operands = new ArrayList<>(request.entities().size());
        request.entities().forEach(id -> operands.add(Objects.requireNonNull(scene.figure(id))));
    }

    /**
     * Adds a constraint's equations to a scene's, or only checks it if it does not drive.
     *
     * @throws Refusal if its operands, value or side do not suit its kind
     */
    public static Reading write(Request request, Scene scene) {
        Statement statement = new Statement(request, scene);
        Rule rule = request.kind().rule();
        if (!(request.drives() ? rule.write(statement) : scene.equations().silently(() -> rule.write(statement)))) {
            String given = request.entities().stream()
                    .limit(8)
                    .map(id -> scene.noun(id) + " '" + id + "'")
                    .collect(Collectors.joining(", "));
            throw statement.refusal(
                    Refusal.Reason.BAD_OPERANDS,
                    "entities",
                    "takes " + rule.takes() + ", but was given " + (given.isEmpty() ? "nothing" : given));
        }
        if (request.side() != Side.UNSPECIFIED && !statement.sides.contains(request.side())) {
            String offer = statement.sides.isEmpty() ? "it has no sides" : "its sides are " + statement.sides;
            throw statement.refusal(Refusal.Reason.BAD_VALUE, "side", "cannot be " + request.side() + ": " + offer);
        }
        if (request.range().hasEnd()) {
            RangeEnds.write(statement, Objects.requireNonNull(statement.measure), request.range());
        }
        return new Reading(
                statement.side,
                statement.openSides,
                statement.measure,
                statement.plainValues,
                statement.leansOnDrawing || !statement.openSides.isEmpty());
    }

    Refusal refusal(Refusal.Reason reason, String field, String complaint) {
        return request.kind().refusal(request.id(), reason, field, complaint);
    }

    Scene scene() {
        return scene;
    }

    boolean isFlat() {
        return scene.dimension() == 2;
    }

    List<String> ids() {
        return request.entities();
    }

    int count() {
        return operands.size();
    }

    Figure operand(int index) {
        return operands.get(index);
    }

    /** All the operands if all are of this type, and otherwise none. */
    <A> List<A> all(Class<A> type) {
        List<A> all = new ArrayList<>(operands.size());
        for (Figure operand : operands) {
            if (!type.isInstance(operand)) {
                return List.of();
            }
            all.add(type.cast(operand));
        }
        return all;
    }

    /** Some operands as one chain, if they are all different and the sketch joins them so. */
    Optional<Chain> chain(List<Edge> edges) {
        return edges.isEmpty() || Set.copyOf(edges).size() < edges.size()
                ? Optional.empty()
                : Chain.of(edges, scene.joints()::placeOf);
    }

    /** How many instances a pattern has. */
    int instances() {
        return request.count();
    }

    /** Writes with the only operand, if it is of this type. */
    <A> boolean one(Class<A> type, Consumer<A> writer) {
        boolean matches = count() == 1 && type.isInstance(operand(0));
        if (matches) {
            writer.accept(type.cast(operand(0)));
        }
        return matches;
    }

    /** Writes with the only two operands, if they are of these types in either order. */
    <A, B> boolean two(Class<A> first, Class<B> second, BiConsumer<A, B> writer) {
        for (int lead = 0; count() == 2 && lead < 2; lead++) {
            if (first.isInstance(operand(lead)) && second.isInstance(operand(1 - lead))) {
                writer.accept(first.cast(operand(lead)), second.cast(operand(1 - lead)));
                return true;
            }
        }
        return false;
    }

    /** Whether another constraint of a kind relates the first two operands. */
    boolean isAlso(Kind kind) {
        return scene.joints().relates(kind, ids());
    }

    void zero(Scalar length) {
        require(length, 0, Unit.LENGTH);
    }

    void zero(List<Scalar> lengths) {
        lengths.forEach(this::zero);
    }

    void zero(Vector offset) {
        for (int axis = 0; axis < scene.dimension(); axis++) {
            zero(offset.get(axis));
        }
    }

    void require(Scalar formula, double target, Unit unit) {
        scene.equations().add(new Row(formula, target, unit, request.index()));
    }

    /** Keeps some room from falling below 0. */
    void stop(Scalar room, Unit unit, boolean upper) {
        scene.equations().add(new Stop(new Row(room, 0, unit, request.index()), upper, ""));
    }

    /** Has the solver turn a vector only a little in each step, since rows depend on its direction. */
    Vector pace(Vector vector) {
        scene.equations().guard(new Guard.Arm("", vector));
        return vector;
    }

    /** Says that the rows were chosen by something in the drawing that no side records. */
    void leanOnDrawing() {
        leansOnDrawing = true;
    }

    /** The value asked for, or NaN if it depends on unknowns. */
    double value() {
        return valueBeside(request.value());
    }

    /** The same, for a rule that writes other rows or refuses when the value passes a threshold. */
    private double valueBeside(double threshold) {
        plainValues = new Range(
                threshold <= request.value() ? Math.max(plainValues.min(), threshold) : plainValues.min(),
                threshold >= request.value() ? Math.min(plainValues.max(), threshold) : plainValues.max());
        return request.value();
    }

    /** Whether this is a driving dimension whose value is 0. */
    boolean asksZero() {
        return request.drives() && valueBeside(0) == 0;
    }

    boolean asksAngle(double angle) {
        return request.drives()
                && valueBeside(angle - SAME_ANGLE) > angle - SAME_ANGLE
                && valueBeside(angle + SAME_ANGLE) < angle + SAME_ANGLE;
    }

    /** Refuses a negative value. */
    void checkNotNegative() {
        if (request.drives() && valueBeside(0) < 0) {
            throw refusal(Refusal.Reason.BAD_VALUE, "value", "cannot be negative, but is " + value());
        }
    }

    /** Refuses an angle that is not from 0 to so many half turns. */
    void checkAngle(double halfTurns, String range) {
        double most = halfTurns * Math.PI + SAME_ANGLE;
        if (request.drives() && (valueBeside(-SAME_ANGLE) < -SAME_ANGLE || valueBeside(most) > most)) {
            throw refusal(Refusal.Reason.BAD_VALUE, "value", "must be " + range + " radians here, but is " + value());
        }
    }

    /** Says that the dimension's value is this formula, and requires it. */
    void measures(Scalar formula, Unit unit) {
        measures(formula, unit, 0);
    }

    void measures(Scalar formula, Unit unit, double offset) {
        Row row = new Row(formula, (request.value() - offset) / scaleOf(unit), unit, request.index());
        measure = new Reading.Measure(formula, unit, scaleOf(unit), offset, row);
        scene.equations().add(row);
    }

    private double scaleOf(Unit unit) {
        return unit == Unit.LENGTH ? scene.unit() : unit == Unit.AREA ? scene.unit() * scene.unit() : 1;
    }

    /** Says what the dimension's value is, where the rule requires it by rows of another form. */
    void reads(Scalar formula, Unit unit) {
        measure = new Reading.Measure(formula, unit, scaleOf(unit), 0, null);
    }

    /** The side that the host stored, or unspecified. */
    Side storedSide() {
        return request.side();
    }

    /** The side that holds: the one stored if it is among those offered, or else the one drawn. */
    Side side(Collection<Side> offered, Side drawn) {
        sides = offered;
        side = offered.contains(request.side()) ? request.side() : drawn;
        return side;
    }

    /**
     * Given the gap on each side, that on the side that holds. A reference dimension, or a drawing that lies between
     * the sides, gets whichever is widest as the sketch moves.
     */
    Scalar gap(Map<Side, Scalar> gaps) {
        Scalar chosen = gaps.get(side(gaps.keySet(), Side.UNSPECIFIED));
        boolean hasSide = request.drives() || request.range().hasEnd();
        if (chosen == null && hasSide) {
            Map<Side, Double> drawn = new EnumMap<>(Side.class);
            gaps.forEach((key, gap) -> drawn.put(key, gap.drawn()));
            side = Reading.widest(drawn);
            chosen = gaps.get(side);
            openSides = chosen == null ? gaps : Map.of();
        }
        return chosen != null && hasSide
                ? chosen
                : gaps.values().stream().reduce(Scalar::max).orElseThrow();
    }
}
