package dev.bricard.server.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.bricard.kernel.work.Budget;
import dev.bricard.kernel.work.BudgetExhausted;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class JobsTest {
    private static final Executor NEW_THREAD = work -> new Thread(work).start();

    private static Jobs jobs(int cores, Map<Quota, Long> limits) {
        return new Jobs(new Quotas(limits), cores, NEW_THREAD, () -> {});
    }

    private static boolean spin(Budget budget, BooleanSupplier done) {
        while (!done.getAsBoolean()) {
            budget.check();
        }
        return true;
    }

    @Test
    void aCoreIsLentToOneAtATimeAndOneIsKeptBackForEdits() {
        Cores cores = new Cores(3);
        List<Cores.Lease> leases =
                cores.reserving(() -> Stream.generate(cores::take).limit(8).toList());

        assertThat(leases).allMatch(lease -> lease.core() < 2);
        for (Cores.Lease lease : leases) {
            assertThat(leases)
                    .filteredOn(other -> other.core() == lease.core() && !other.equals(lease))
                    .allMatch(other -> Math.abs(other.until() - lease.until()) >= Cores.LEASE_NANOS);
        }
        await().until(() -> Stream.generate(cores::take).limit(3).anyMatch(lease -> lease.core() == 2));
    }

    @Test
    void aJobFinishesBesideOnesThatNeverDo() {
        Jobs jobs = jobs(1, Map.of());
        AtomicBoolean over = new AtomicBoolean();
        List<CompletableFuture<Boolean>> endless = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> jobs.job("ada", over::get, budget -> spin(budget, () -> false)), NEW_THREAD))
                .limit(3)
                .toList();
        await().until(() -> jobs.running() == 3);

        long end = System.nanoTime() + 5 * Cores.LEASE_NANOS;
        boolean finished = jobs.job("bo", () -> false, budget -> spin(budget, () -> System.nanoTime() - end > 0));
        over.set(true);

        assertThat(finished).isTrue();
        assertThat(endless).allSatisfy(job -> assertThatThrownBy(job::join).hasCauseInstanceOf(BudgetExhausted.class));
        assertThat(jobs.running()).isZero();
    }

    @Test
    void helpersThatWaitForEachOtherCannotDeadlockOnTheLastCore() {
        Jobs jobs = jobs(2, Map.of());
        Object lock = new Object();

        List<Boolean> done = jobs.interactive(
                () -> false,
                reserved -> jobs.job(
                        "ada",
                        () -> false,
                        budget -> jobs.workers().map(List.of(1, 2, 3, 4), item -> {
                            synchronized (lock) {
                                long end = System.nanoTime() + 2 * Cores.LEASE_NANOS;
                                return spin(budget, () -> System.nanoTime() - end > 0);
                            }
                        })));

        assertThat(done).containsExactly(true, true, true, true);
    }

    @Test
    void aCallThatOutlastsItsLimitIsToldWhich() {
        Jobs jobs = jobs(1, Map.of(Quota.JOB_SECONDS, 0L, Quota.EDIT_SECONDS, 0L));

        assertThatThrownBy(() -> jobs.job("ada", () -> false, budget -> spin(budget, () -> false)))
                .hasMessageContaining("job-seconds");
        assertThatThrownBy(() -> jobs.interactive(() -> false, budget -> spin(budget, () -> false)))
                .hasMessageContaining("edit-seconds");
    }

    @Test
    void whenMemoryRunsShortTheJobThatHoardsIsStopped() {
        System.gc();
        Jobs jobs = jobs(2, Map.of(Quota.MEMORY_BYTES, Heap.lasting() + (32 << 20)));
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Boolean> frugal = CompletableFuture.supplyAsync(
                () -> jobs.job("bo", () -> false, budget -> spin(budget, over::get)), NEW_THREAD);

        try {
            assertThatThrownBy(() -> jobs.job("ada", () -> false, budget -> {
                        List<long[]> hoard = new ArrayList<>();
                        return spin(budget, () -> !hoard.add(new long[1000]));
                    }))
                    .hasMessageContaining("memory-bytes");
        } finally {
            over.set(true);
        }
        assertThat(frugal.join()).isTrue();
    }
}
