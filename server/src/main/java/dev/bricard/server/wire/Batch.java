package dev.bricard.server.wire;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Queries of one kind.
 *
 * @param query the numbers of the query with a given index
 * @param field the request's field that holds them
 */
record Batch(int size, IntFunction<List<Double>> query, String field) {
    /** Queries that each take the same count of numbers. */
    static Batch ofEqual(List<Double> numbers, int each, String field, int limit) {
        if (numbers.size() % each != 0) {
            throw Form.bad(
                    "", field, "Each item takes " + each + " numbers, and " + field + " has " + numbers.size() + ".");
        }
        Limits.checkCount(numbers.size() / each, limit, "items");
        return new Batch(numbers.size() / each, i -> numbers.subList(i * each, (i + 1) * each), field);
    }

    /** Polygons of the plane, with the given counts of vertices. */
    static Batch ofPolygons(List<Double> numbers, List<Integer> counts, int limit) {
        Limits.checkCount(counts.size(), limit, "vertexCounts");
        long[] starts = new long[counts.size() + 1];
        for (int i = 0; i < counts.size(); i++) {
            starts[i + 1] = starts[i] + 2L * counts.get(i);
        }
        if (starts[counts.size()] != numbers.size() || counts.stream().anyMatch(count -> count < 3)) {
            throw Form.bad(
                    "",
                    "vertexCounts",
                    "Each polygon needs at least 3 vertices, and each vertex 2 of the " + numbers.size()
                            + " coordinates.");
        }
        return new Batch(counts.size(), i -> numbers.subList((int) starts[i], (int) starts[i + 1]), "coordinates");
    }

    <T> List<T> answer(Function<Coordinates, T> work, Budget budget) {
        return each(size, field, i -> work.apply(new Coordinates(query.apply(i))), budget);
    }

    /** Answers so many queries. A refusal names the one at fault. */
    static <T> List<T> each(int size, String field, IntFunction<T> work, Budget budget) {
        List<T> answers = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            budget.check();
            try {
                answers.add(work.apply(i));
            } catch (Refusal refusal) {
                throw new Refusal(
                        refusal.reason(), Integer.toString(i), field, "Item " + i + ": " + refusal.getMessage());
            }
        }
        return answers;
    }
}
