package dev.bricard.conformance.measure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.suite.BadCase;
import dev.bricard.conformance.wire.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a figure is from meeting a sketch's constraints, on any side.
 *
 * <p>It knows points, segments, circles, arcs, spheres and planes. A case about other curves gives the coordinates that
 * it expects.
 */
public final class Residuals {
    private final JsonObject sketch;
    private final Drawing drawn;
    private final Drawing now;
    private final List<JsonElement> parameters;
    private final double size;

    /** @param answer its entities and parameters take the place of the sketch's */
    public Residuals(JsonObject sketch, JsonObject answer) {
        this.sketch = sketch;
        drawn = new Drawing(Json.list(sketch, "entities"));
        now = new Drawing(both(sketch, answer, "entities"));
        parameters = Json.list(answer, "parameters");
        size = Math.max(drawn.size(), now.size());
    }

    /** For each curve and each constraint in force, its error as a share of the figure's size. */
    public Map<String, Double> errors() {
        Map<String, Double> errors = new LinkedHashMap<>();
        now.entities().forEach(entity -> errors.put("entity " + entity.id(), ofEntity(entity) / size));
        Json.list(sketch, "constraints").stream()
                .filter(constraint -> !isSet(constraint, "reference") && !isSet(constraint, "suppressed"))
                .map(Item::of)
                .forEach(constraint -> errors.put("constraint " + constraint.id(), Math.abs(of(constraint)) / size));
        return errors;
    }

    /** A curve that has shrunk to nothing is no solution. */
    private double ofEntity(Item entity) {
        String id = entity.id();
        double extent = now.isRound(id) ? now.radius(id) : entity.is("segment") ? now.length(id) : size;
        if (!(extent > 1e-9 * size) || !entity.is(drawn.get(id).kind())) {
            return size;
        }
        return entity.is("arc") ? Math.abs(now.at(id, "end").distance(now.center(id)) - now.radius(id)) : 0;
    }

    private double of(Item constraint) {
        List<String> ids = constraint.operands();
        if (ids.stream()
                .anyMatch(id -> now.get(id).is("bend", "ellipse", "ellipticalArc", "spline", "workplane", "body"))) {
            throw unknown(constraint);
        }
        return switch (constraint.kind()) {
            case "fixed" -> ids.stream().mapToDouble(id -> drawn.move(id, now)).reduce(0, Math::max);
            case "coincident", "concentric" -> now.center(ids.get(0)).distance(now.center(ids.get(1)));
            case "on", "tangent" -> gap(ids.get(0), ids.get(1), 0);
            case "horizontal" -> span(ids).y();
            case "vertical" -> span(ids).x();
            case "parallel", "perpendicular" -> size * misalignment(ids.get(0), ids.get(1), constraint.is("parallel"));
            case "equal" ->
                now.isRound(ids.get(0))
                        ? now.radius(ids.get(0)) - now.radius(ids.get(1))
                        : now.length(ids.get(0)) - now.length(ids.get(1));
            case "midpoint" ->
                now.point(ids.get(0))
                        .distance(now.at(ids.get(1), "start")
                                .plus(now.at(ids.get(1), "end"))
                                .times(0.5));
            case "symmetric" ->
                now.foot(now.point(ids.get(0)), ids.get(2))
                        .times(2)
                        .minus(now.point(ids.get(0)))
                        .distance(now.point(ids.get(1)));
            case "collinear" -> Vec.offFlat(places(ids), 1);
            case "coplanar" -> Vec.offFlat(places(ids), 2);
            case "equation" -> Formula.evaluate(constraint.text("expression"), this::valueOf) / size;
            default -> ofDimension(constraint);
        };
    }

    private double ofDimension(Item dimension) {
        double reading = reading(dimension);
        JsonObject fields = dimension.fields();
        double wanted = fields.has("min") || fields.has("max")
                ? Math.max(
                        fields.has("min") ? dimension.number("min") : reading,
                        Math.min(reading, fields.has("max") ? dimension.number("max") : reading))
                : given(fields);
        return switch (dimension.kind()) {
            case "distance" ->
                gap(dimension.operands().get(0), dimension.operands().get(1), wanted);
            case "angle" -> size * Math.IEEEremainder(reading - wanted, 2 * Math.PI);
            default -> reading - wanted;
        };
    }

    private double reading(Item dimension) {
        List<String> ids = dimension.operands();
        return switch (dimension.kind()) {
            case "distance" -> Math.abs(gap(ids.get(0), ids.get(1), 0));
            case "distanceX" -> span(ids).x();
            case "distanceY" -> span(ids).y();
            case "distanceZ" -> span(ids).z();
            case "length" -> now.length(ids.get(0));
            case "radius" -> now.radius(ids.get(0));
            case "diameter" -> 2 * now.radius(ids.get(0));
            case "angle" -> angle(ids);
            default -> throw unknown(dimension);
        };
    }

    /** By how much the gap misses a value, on whichever side it misses least. */
    private double gap(String a, String b, double value) {
        if (now.get(a).is("segment", "plane")) {
            return now.get(b).is("segment", "plane") ? gapOfFlats(a, b, value) : gap(b, a, value);
        }
        Vec center = now.center(a);
        double apart = center.distance(now.isRound(b) ? now.center(b) : now.foot(center, b));
        double outside = apart - now.radius(a) - now.radius(b);
        double inside =
                now.isRound(b) || now.get(b).is("point") ? Math.abs(now.radius(a) - now.radius(b)) - apart : outside;
        return Math.min(Math.abs(outside - value), Math.abs(inside - value));
    }

    private double gapOfFlats(String segment, String other, double value) {
        return now.ends(segment).stream()
                .mapToDouble(end -> Math.abs(end.distance(now.foot(end, other)) - value))
                .reduce(0, Math::max);
    }

    /** A segment is parallel to a plane when it is across the normal. */
    private double misalignment(String a, String b, boolean parallel) {
        boolean alike = now.get(a).is(now.get(b).kind());
        return parallel == alike
                ? now.axis(a).cross(now.axis(b)).length()
                : now.axis(a).dot(now.axis(b));
    }

    private double angle(List<String> ids) {
        if (now.get(ids.get(0)).is("arc")) {
            return now.sweep(ids.get(0));
        }
        boolean atVertex = ids.size() == 3;
        Vec from = atVertex
                ? span(List.of(ids.get(1), ids.get(0)))
                : ids.size() == 1 ? new Vec(1, 0, 0) : now.axis(ids.get(0));
        Vec to = atVertex ? span(ids.subList(1, 3)) : now.axis(ids.get(ids.size() - 1));
        return Vec.number(sketch, "dimension") == 3
                ? Math.atan2(from.cross(to).length(), from.dot(to))
                : Drawing.turn(from, to);
    }

    /** From the first place to the second, or from the origin to the only one. */
    private Vec span(List<String> ids) {
        List<Vec> places = places(ids);
        return places.size() == 1 ? places.get(0) : places.get(1).minus(places.get(0));
    }

    private List<Vec> places(List<String> ids) {
        return ids.stream().flatMap(id -> now.ends(id).stream()).toList();
    }

    private double given(JsonObject fields) {
        String expression = fields.has("expression") ? fields.get("expression").getAsString() : "";
        return expression.isEmpty() ? Vec.number(fields, "value") : Formula.evaluate(expression, this::valueOf);
    }

    /** Only a free parameter's value is taken from the answer. */
    private double valueOf(String name) {
        return named(Json.list(sketch, "parameters"), name)
                .map(parameter -> isSet(parameter, "free")
                        ? Vec.number(named(parameters, name).orElse(parameter), "value")
                        : given(parameter))
                .or(() -> named(Json.list(sketch, "constraints"), name).map(dimension -> reading(Item.of(dimension))))
                .orElse(Double.NaN);
    }

    private static Optional<JsonObject> named(List<JsonElement> items, String name) {
        return items.stream()
                .filter(item -> Json.key(item).equals(Optional.of(name)))
                .map(JsonElement::getAsJsonObject)
                .findFirst();
    }

    private static boolean isSet(JsonElement item, String flag) {
        return new JsonPrimitive(true).equals(item.getAsJsonObject().get(flag));
    }

    private static List<JsonElement> both(JsonObject first, JsonObject second, String list) {
        return Stream.concat(Json.list(first, list).stream(), Json.list(second, list).stream())
                .toList();
    }

    private static BadCase unknown(Item constraint) {
        return new BadCase("the suite cannot measure the " + constraint.kind() + " " + constraint.id()
                + ". Give the coordinates that you expect");
    }
}
