package dev.bricard.kernel.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class WorkersTest {
    private static final Executor NEW_THREADS = task -> new Thread(task).start();
    private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsKeepTheOrderOfTheItems(int threads) {
        assertThat(Workers.of(NEW_THREADS, threads).map(ITEMS, i -> i * i))
                .isEqualTo(ITEMS.stream().map(i -> i * i).toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theFirstFailureIsThrown(int threads) {
        assertThatThrownBy(() -> Workers.of(NEW_THREADS, threads).map(ITEMS, i -> {
                    if (i >= 40) {
                        throw new IllegalStateException("item " + i);
                    }
                    return i;
                }))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("item 40");
    }

    @Test
    void tasksRunSideBySide() {
        List<CompletableFuture<Integer>> arrivals = List.of(new CompletableFuture<>(), new CompletableFuture<>());
        List<Integer> met = Workers.of(NEW_THREADS, 2).map(List.of(0, 1), i -> {
            arrivals.get(i).complete(i);
            return arrivals.get(1 - i).join();
        });
        assertThat(met).containsExactly(1, 0);
    }

    @Test
    void anExecutorWithNoFreeThreadOnlyCostsTime() {
        Executor stalled = task -> {};
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        assertThat(Workers.of(stalled, 4).map(ITEMS, i -> i)).isEqualTo(ITEMS);
        assertThat(Workers.of(full, 4).map(ITEMS, i -> i)).isEqualTo(ITEMS);
    }
}
