package dev.bricard.conformance.judge;

import com.google.gson.JsonElement;
import dev.bricard.conformance.measure.Formula;
import dev.bricard.conformance.measure.Vec;
import dev.bricard.conformance.wire.Json;
import dev.bricard.v1.Ball;
import dev.bricard.v1.Box;
import dev.bricard.v1.CoverResponse;
import dev.bricard.v1.GetEquationsResponse;
import dev.bricard.v1.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges of what is said about a set that the case knows in closed form. */
final class Solids {
    private static final int SAMPLES_ACROSS = 15;

    private Solids() {}

    /** A Box lies wholly in a Ball. */
    static void inside(JsonElement ball, JsonElement box) {
        Mismatch.unless(box.isJsonObject(), "a box", box);
        Ball known = Json.read(ball, Ball.newBuilder()).build();
        Box found = Json.read(box, Box.newBuilder()).build();
        Mismatch.unless(
                found.getMinCount() == known.getCenterCount() && found.getMaxCount() == known.getCenterCount(),
                "a box of the ball's dimension",
                box);
        double farthestSquared = IntStream.range(0, known.getCenterCount())
                .mapToDouble(i -> Math.pow(
                        Math.max(
                                Math.abs(found.getMin(i) - known.getCenter(i)),
                                Math.abs(found.getMax(i) - known.getCenter(i))),
                        2))
                .sum();
        Mismatch.unless(Math.sqrt(farthestSquared) <= known.getRadius(), "a box inside the ball " + ball, box);
    }

    /** The inside boxes of a cover lie in a Ball, and with the boundary boxes they hold a lattice of its points. */
    static void covers(JsonElement ball, JsonElement actual) {
        Mismatch.within(
                "inside",
                () -> Lists.elements(Selector.select(actual, "inside")).forEach(box -> inside(ball, box)));
        CoverResponse cover = Json.read(actual, CoverResponse.newBuilder()).build();
        List<Box> boxes = Stream.concat(cover.getInsideList().stream(), cover.getBoundaryList().stream())
                .toList();
        Ball known = Json.read(ball, Ball.newBuilder()).build();
        int dimension = known.getCenterCount();
        for (int sample = 0; sample < Math.pow(SAMPLES_ACROSS, dimension); sample++) {
            int digits = sample;
            double[] offset = IntStream.range(0, dimension)
                    .mapToDouble(i ->
                            (2 * Math.floor(digits / Math.pow(SAMPLES_ACROSS, i) % SAMPLES_ACROSS) + 1) / SAMPLES_ACROSS
                                    - 1)
                    .toArray();
            // Samples beyond the ball are drawn in to just below its surface, where a cover is likeliest to leak.
            double scale = known.getRadius()
                    * Math.min(
                            1,
                            0.999
                                    / Math.sqrt(DoubleStream.of(offset)
                                            .map(x -> x * x)
                                            .sum()));
            double[] point = IntStream.range(0, dimension)
                    .mapToDouble(i -> known.getCenter(i) + scale * offset[i])
                    .toArray();
            boolean held = boxes.stream()
                    .anyMatch(box -> IntStream.range(0, dimension)
                            .allMatch(i -> box.getMin(i) <= point[i] && point[i] <= box.getMax(i)));
            Mismatch.unless(held, "a box round " + Arrays.toString(point), "none");
        }
    }

    /** A normal form without unknowns holds at the points {@code inside}, and at none of those {@code outside}. */
    static void describes(JsonElement samples, JsonElement actual) {
        Mismatch.unless(actual.isJsonObject(), "equations", actual);
        GetEquationsResponse answer =
                Json.read(actual, GetEquationsResponse.newBuilder()).build();
        List<String> axes =
                answer.getCoordinatesList().stream().map(Variable::getName).toList();
        for (String side : List.of("inside", "outside")) {
            for (JsonElement sample : Json.list(samples.getAsJsonObject(), side)) {
                double[] point = Vec.numbers(sample);
                ToDoubleFunction<String> value = text ->
                        Formula.evaluate(text, name -> axes.contains(name) ? point[axes.indexOf(name)] : Double.NaN);
                boolean holds = answer.getNormalFormList().stream()
                        .anyMatch(clause ->
                                clause.getEquationsList().stream().allMatch(text -> value.applyAsDouble(text) == 0)
                                        && clause.getInequalitiesList().stream()
                                                .allMatch(text -> value.applyAsDouble(text) <= 0));
                Mismatch.unless(
                        holds == side.equals("inside"),
                        sample + " to be " + side,
                        Selector.select(actual, "normalForm"));
            }
        }
    }
}
