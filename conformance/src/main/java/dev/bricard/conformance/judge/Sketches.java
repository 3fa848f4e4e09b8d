package dev.bricard.conformance.judge;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.bricard.conformance.measure.Drawing;
import dev.bricard.conformance.measure.Residuals;
import dev.bricard.conformance.measure.Vec;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.Incidence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges of figures: messages with a list of {@code entities}. */
final class Sketches {
    /** The daemon promises 1e-9 of a size that it reckons a little differently. */
    private static final double SOLVED = 1e-8;

    private static final double SAME_FIGURE = 1e-6;

    private Sketches() {}

    /** The entities, put in place of those of a sketch, meet its constraints. */
    static void solves(JsonElement sketch, JsonElement actual) {
        entities(actual);
        new Residuals(sketch.getAsJsonObject(), actual.getAsJsonObject())
                .errors()
                .forEach((what, error) -> Mismatch.unless(
                        error <= SOLVED, "the " + what + " to hold", "an error of " + error + " of the size"));
    }

    /** The points are those given, up to a rigid motion. A mirror image is another figure. */
    static void congruent(JsonElement points, JsonElement actual) {
        Drawing wanted = new Drawing(points.getAsJsonArray().asList());
        Drawing found = new Drawing(entities(actual));
        List<String> ids = wanted.pointIds();
        boolean flat = Stream.of(wanted, found)
                .allMatch(
                        drawing -> ids.stream().allMatch(id -> drawing.point(id).z() == 0));
        double[] shape = shape(wanted, ids, flat, wanted.size());
        double[] other = shape(found, ids, flat, wanted.size());
        Mismatch.unless(
                IntStream.range(0, shape.length).allMatch(i -> Math.abs(shape[i] - other[i]) <= SAME_FIGURE),
                "a rigid motion of " + points,
                actual);
    }

    /** In a stream of solutions, each solves the sketch, no two are alike, and the summary puts them in order. */
    static void enumerates(JsonElement sketch, JsonElement stream) {
        List<JsonElement> solutions = Lists.elements(Selector.select(stream, "each.*.solution"));
        Drawing drawn = new Drawing(Json.list(sketch.getAsJsonObject(), "entities"));
        List<Drawing> figures = new ArrayList<>();
        for (JsonElement solution : solutions) {
            Mismatch.within("solution " + figures.size(), () -> {
                solves(sketch, solution);
                Drawing figure = new Drawing(entities(solution));
                Mismatch.unless(
                        figures.stream().allMatch(earlier -> earlier.distance(figure) > SAME_FIGURE * drawn.size()),
                        "a new solution",
                        "one that was sent before");
                Mismatch.within(
                        "distance",
                        () -> Expectation.check(
                                new JsonPrimitive(drawn.distance(figure)), Selector.select(solution, "distance")));
                figures.add(figure);
            });
        }
        List<Integer> order = Lists.elements(Selector.select(stream, "last.summary.order")).stream()
                .map(JsonElement::getAsInt)
                .toList();
        Mismatch.unless(
                order.stream()
                        .sorted()
                        .toList()
                        .equals(IntStream.range(0, figures.size()).boxed().toList()),
                "an order of " + figures.size() + " solutions",
                order);
        List<Double> distances =
                order.stream().map(i -> drawn.distance(figures.get(i))).toList();
        Mismatch.unless(
                IntStream.range(1, distances.size())
                        .allMatch(i -> distances.get(i - 1) <= distances.get(i) + SAME_FIGURE * drawn.size()),
                "the nearest first",
                distances);
    }

    /** A degeneracy's witness meets the sketch's constraints, and its flats have exactly their ranks. */
    static void witnesses(JsonElement sketch, JsonElement degeneracy) {
        JsonObject figure = new JsonObject();
        figure.add("entities", Selector.select(degeneracy, "witness"));
        Mismatch.within("witness", () -> solves(sketch, figure));
        Drawing witness = new Drawing(entities(figure));
        for (JsonElement flat : Lists.elements(Selector.select(degeneracy, "flats"))) {
            Incidence claim = Json.read(flat, Incidence.newBuilder()).build();
            List<Vec> points =
                    claim.getPointsList().stream().map(witness::point).toList();
            double tolerance = SAME_FIGURE * witness.size();
            boolean holds = Vec.offFlat(points, claim.getRank()) <= tolerance
                    && (claim.getRank() == 0 || Vec.offFlat(points, claim.getRank() - 1) > tolerance);
            Mismatch.unless(holds, "a witness with the flat " + flat, points);
        }
    }

    /** The distances between the points, and the signed areas or volumes that they span from the first. */
    private static double[] shape(Drawing drawing, List<String> ids, boolean flat, double size) {
        List<Vec> arms = ids.stream()
                .map(id -> drawing.point(id).minus(drawing.point(ids.get(0))).times(1 / size))
                .toList();
        List<Vec> thirds = flat ? List.of(new Vec(0, 0, 1)) : arms;
        return arms.stream()
                .flatMapToDouble(a -> arms.stream()
                        .flatMapToDouble(b -> DoubleStream.concat(
                                DoubleStream.of(a.distance(b)),
                                thirds.stream().mapToDouble(c -> a.cross(b).dot(c)))))
                .toArray();
    }

    private static List<JsonElement> entities(JsonElement figure) {
        return Lists.elements(Selector.select(figure, "entities"));
    }
}
