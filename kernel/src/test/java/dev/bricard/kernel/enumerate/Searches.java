package dev.bricard.kernel.enumerate;

import dev.bricard.kernel.linalg.Vec3;
import dev.bricard.kernel.sketch.Entity;
import dev.bricard.kernel.sketch.Shape;
import dev.bricard.kernel.sketch.Sketch;
import dev.bricard.kernel.sketch.Sketches;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Progress;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sketches to search, and searches of them. */
final class Searches {
    /** Two triangles joined by three bars: 24 complex solutions, and no construction. */
    static final String PRISM = "01 12 02 34 45 35 03 14 25";

    static final String OCTAHEDRON = "01 12 02 34 45 35 03 04 14 15 25 23";

    static final String TRIANGLE = """
            point a 0 0; point b 4 0; point c 4 3; segment ab a b; fixed ab
            rise: distance b c = 3; slope: distance a c = 5
            """;

    /** The solutions are in the summary's order. */
    record Result(List<Found> solutions, Summary summary) {
        List<Double> distances() {
            return solutions.stream().map(Found::distance).toList();
        }

        List<Vec3> places(String point) {
            return solutions.stream()
                    .map(found -> place(found.entities(), point))
                    .toList();
        }
    }

    private Searches() {}

    static Result all(Sketch sketch) {
        return search(sketch, Query.ALL);
    }

    static Result search(Sketch sketch, Query query) {
        return search(new Enumerator(), sketch, query, Workers.callingThread(), Budget.unlimited());
    }

    static Result search(Enumerator enumerator, Sketch sketch, Query query, Workers workers, Budget budget) {
        List<Found> sent = new ArrayList<>();
        Summary summary = enumerator.enumerate(sketch, query, workers, budget, sent::add, Progress.ignored());
        return new Result(summary.order().stream().map(sent::get).toList(), summary);
    }

    static Vec3 place(List<Entity> entities, String point) {
        return entities.stream()
                .filter(entity -> entity.id().equals(point))
                .map(entity -> ((Shape.Point) entity.shape()).at())
                .findFirst()
                .orElseThrow();
    }

    /** Random points p0, p1 and so on, with their distances along edges that are each two digits. */
    static Sketch framework(int dimension, String edges, long seed) {
        Random random = new Random(seed);
        int count = edges.chars().max().orElseThrow() - '0' + 1;
        List<Vec3> places = Stream.generate(() ->
                        new Vec3(random.nextDouble(), random.nextDouble(), dimension == 3 ? random.nextDouble() : 0))
                .limit(count)
                .toList();
        return framework(
                dimension,
                places,
                Stream.of(edges.split(" "))
                        .map(edge -> List.of(edge.charAt(0) - '0', edge.charAt(1) - '0'))
                        .toList());
    }

    /** A strip of triangles, each of which can fold over the one before. */
    static Sketch strip(int triangles) {
        Random random = new Random(3);
        List<Vec3> places = IntStream.range(0, triangles + 2)
                .mapToObj(i -> new Vec3(i / 2.0 + 0.2 * random.nextDouble(), i % 2 + 0.2 * random.nextDouble(), 0))
                .toList();
        return framework(
                2,
                places,
                IntStream.range(1, places.size())
                        .boxed()
                        .flatMap(i -> Stream.of(List.of(i - 1, i), List.of(i - 2, i)))
                        .filter(edge -> edge.get(0) >= 0)
                        .toList());
    }

    private static Sketch framework(int dimension, List<Vec3> places, List<List<Integer>> edges) {
        return new Sketch(
                dimension,
                IntStream.range(0, places.size())
                        .mapToObj(i -> new Entity("p" + i, new Shape.Point(places.get(i))))
                        .toList(),
                edges.stream()
                        .map(edge -> Sketches.constraint(
                                        "d%d-%d: distance p%1$d p%2$d".formatted(edge.get(0), edge.get(1)))
                                .withValue(places.get(edge.get(0)).distanceTo(places.get(edge.get(1)))))
                        .toList());
    }

    static Sketch with(Sketch sketch, String... constraints) {
        return sketch.withConstraints(Stream.concat(
                        sketch.constraints().stream(), Stream.of(constraints).map(Sketches::constraint))
                .toList());
    }
}
