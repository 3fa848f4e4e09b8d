package dev.bricard.kernel.solid.query;

import dev.bricard.kernel.solid.local.Narrowing;
import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** What a query may use. Memory is counted by an estimate that does not depend on the machine, and work in tape runs. */
public record Effort(Budget budget, Workers workers, long memoryBytes) {
    public static final long DEFAULT_MEMORY_BYTES = 256L << 20;

    private static final int BATCHES = 64;

    public Effort(Budget budget, Workers workers) {
        this(budget, workers, DEFAULT_MEMORY_BYTES);
    }

    /** The same, with one part in {@code parts} of the memory. */
    public Effort withMemoryShare(int parts) {
        return new Effort(budget, workers, memoryBytes / parts);
    }

    /** The result for each item in order, computed on all the threads. */
    public <T, R> List<R> map(List<T> items, BiFunction<Narrowing, T, R> task) {
        int size = 1 + items.size() / BATCHES;
        List<List<T>> batches = new ArrayList<>();
        for (int start = 0; start < items.size(); start += size) {
            batches.add(items.subList(start, Math.min(start + size, items.size())));
        }
        List<List<R>> results = workers.map(batches, batch -> {
            budget.check();
            Narrowing narrowing = new Narrowing(budget);
            return batch.stream().map(item -> task.apply(narrowing, item)).toList();
        });
        return results.stream().flatMap(List::stream).toList();
    }
}
