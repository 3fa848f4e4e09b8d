package dev.bricard.server.rpc;

import dev.bricard.server.job.Jobs;
import dev.bricard.server.job.Memory;
import dev.bricard.server.log.Log;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.store.Store;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import io.grpc.BindableService;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.protobuf.services.HealthStatusManager;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** What a listening daemon does between calls: it follows its database, and gives back the memory that it does not need. */
final class Upkeep implements AutoCloseable {
    private static final Duration CHECK_EVERY = Duration.ofSeconds(1);

    /** The longest that a watcher is behind a change made through another replica. */
    private static final Duration FOLLOW_EVERY = Duration.ofMillis(100);

    private static final Duration QUIET = Duration.ofSeconds(30);

    private final ScheduledExecutorService clock =
            Executors.newScheduledThreadPool(2, Daemon.threadsNamed("bricard-upkeep"));
    private final HealthStatusManager health = new HealthStatusManager();
    private final Store store;
    private final Sessions sessions;
    private final Jobs jobs;
    private final Duration idle;
    private final List<String> services;
    private volatile boolean serving = true;
    private volatile boolean stopping;
    private boolean shrunk;

    Upkeep(Store store, Sessions sessions, Jobs jobs, Quotas quotas, List<String> services) {
        this.store = store;
        this.sessions = sessions;
        this.jobs = jobs;
        this.services = services;
        idle = quotas.time(Quota.IDLE_SECONDS);
        report(ServingStatus.SERVING);
        every(CHECK_EVERY, this::checkDatabase);
        every(CHECK_EVERY, this::shrink);
        if (store.isShared()) {
            every(FOLLOW_EVERY, sessions::followReplicas);
        }
    }

    BindableService healthService() {
        return health.getHealthService();
    }

    boolean isServing() {
        return serving && !stopping;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Nothing is thrown into the future, which would end the schedule.
    private void every(Duration period, Runnable task) {
        clock.scheduleWithFixedDelay(
                () -> {
                    try {
                        task.run();
                    } catch (StoreException reportedByTheCheck) {
                        Log.DEBUG.write("Upkeep is put off.", Map.of(), reportedByTheCheck);
                    } catch (RuntimeException | Error fault) {
                        Log.ERROR.write("Upkeep failed.", Map.of(), fault);
                    }
                },
                period.toMillis(),
                period.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    private void checkDatabase() {
        try {
            store.check();
            if (!serving) {
                Log.INFO.write("The database is back.", Map.of());
                report(ServingStatus.SERVING);
            }
        } catch (StoreException failure) {
            if (isServing()) {
                Log.ERROR.write("The database is lost.", Map.of("reason", String.valueOf(failure.getMessage())));
                report(ServingStatus.NOT_SERVING);
            }
        }
    }

    private void report(ServingStatus status) {
        serving = status == ServingStatus.SERVING;
        health.setStatus(HealthStatusManager.SERVICE_NAME_ALL_SERVICES, status);
        services.forEach(service -> health.setStatus(service, status));
    }

    private void shrink() {
        boolean unloaded = sessions.unload(idle);
        boolean quiet = jobs.idleFor().compareTo(Collections.min(List.of(QUIET, idle))) >= 0;
        if (quiet && (unloaded || !shrunk)) {
            Memory.giveBack();
        }
        shrunk = quiet;
    }

    @Override
    public void close() {
        stopping = true;
        health.enterTerminalState();
        clock.shutdownNow();
    }
}
