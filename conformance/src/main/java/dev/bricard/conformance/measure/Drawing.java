package dev.bricard.conformance.measure;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Entities by id, and the lengths and directions that can be read off them. */
public final class Drawing {
    private final Map<String, Item> entities = new LinkedHashMap<>();

    /** Of two entities with one id, the later counts. */
    public Drawing(List<JsonElement> entities) {
        entities.stream().map(Item::of).forEach(entity -> this.entities.put(entity.id(), entity));
    }

    public List<String> pointIds() {
        return entities.values().stream()
                .filter(entity -> entity.is("point"))
                .map(Item::id)
                .toList();
    }

    /** Not a number if there is no such point. */
    public Vec point(String id) {
        return get(id).is("point") ? Vec.of(get(id).fields()) : Vec.ZERO.times(Double.NaN);
    }

    /** The diagonal of the box round the points. */
    public double size() {
        return Math.sqrt(Stream.<ToDoubleFunction<Vec>>of(Vec::x, Vec::y, Vec::z)
                .map(axis ->
                        pointIds().stream().map(this::point).mapToDouble(axis).summaryStatistics())
                .mapToDouble(range -> Math.pow(range.getMax() - range.getMin(), 2))
                .sum());
    }

    /** The root of the sum of the squared moves of points and radii. */
    public double distance(Drawing other) {
        return Math.sqrt(entities.keySet().stream()
                .mapToDouble(id -> Math.pow(ownMove(id, other), 2))
                .sum());
    }

    /** The largest move of an entity's own numbers, and of the points that it is built on. */
    double move(String id, Drawing other) {
        Item entity = get(id);
        double tilt = entity.is("plane")
                ? axis(id).distance(other.axis(id)) * size()
                        + Math.abs(height(Vec.ZERO, id) - other.height(Vec.ZERO, id))
                : 0;
        return Stream.of("center", "start", "end")
                .map(entity::text)
                .filter(point -> !point.isEmpty())
                .mapToDouble(point -> ownMove(point, other))
                .reduce(ownMove(id, other) + tilt, Math::max);
    }

    Collection<Item> entities() {
        return entities.values();
    }

    Item get(String id) {
        return entities.getOrDefault(id, new Item(id, "", new JsonObject()));
    }

    Vec at(String id, String role) {
        return point(get(id).text(role));
    }

    /** A segment's or an arc's ends, or a point itself. */
    List<Vec> ends(String id) {
        return get(id).is("point") ? List.of(point(id)) : List.of(at(id, "start"), at(id, "end"));
    }

    boolean isRound(String id) {
        return get(id).is("circle", "arc", "sphere");
    }

    /** A point counts as a circle of no radius. */
    Vec center(String id) {
        return isRound(id) ? at(id, "center") : point(id);
    }

    double radius(String id) {
        return get(id).is("arc") ? center(id).distance(at(id, "start")) : get(id).number("radius");
    }

    /** The unit direction of a segment, or normal of a plane. */
    Vec axis(String id) {
        return (get(id).is("plane")
                        ? Vec.of(get(id).fields().get("normal"))
                        : at(id, "end").minus(at(id, "start")))
                .unit();
    }

    /** From 0 to a full turn, counter-clockwise. */
    static double turn(Vec from, Vec to) {
        double angle = Math.atan2(from.unit().cross(to.unit()).z(), from.unit().dot(to.unit()));
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    double sweep(String arc) {
        return turn(at(arc, "start").minus(center(arc)), at(arc, "end").minus(center(arc)));
    }

    double length(String id) {
        return get(id).is("arc") ? radius(id) * sweep(id) : at(id, "start").distance(at(id, "end"));
    }

    /** The nearest place on a segment's line, on a plane, or a point itself. */
    Vec foot(Vec from, String id) {
        if (get(id).is("point")) {
            return point(id);
        }
        return get(id).is("plane")
                ? from.minus(axis(id).times(height(from, id)))
                : at(id, "start")
                        .plus(axis(id).times(from.minus(at(id, "start")).dot(axis(id))));
    }

    private double height(Vec of, String plane) {
        return of.dot(axis(plane))
                - get(plane).number("offset")
                        / Vec.of(get(plane).fields().get("normal")).length();
    }

    private double ownMove(String id, Drawing other) {
        return get(id).is("point")
                ? point(id).distance(other.point(id))
                : Math.abs(get(id).number("radius") - other.get(id).number("radius"));
    }
}
