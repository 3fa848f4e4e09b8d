package dev.bricard.server.rpc;

import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.job.Jobs;
import dev.bricard.server.job.Slots;
import dev.bricard.server.journal.Recorder;
import dev.bricard.server.log.Log;
import dev.bricard.server.session.Sessions;
import dev.bricard.server.store.Database;
import dev.bricard.server.store.Store;
import dev.bricard.server.wire.Quota;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.SketchServiceGrpc;
import io.grpc.BindableService;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.ServerCall;
import io.grpc.ServerCallExecutorSupplier;
import io.grpc.ServerInterceptor;
import io.grpc.ServerInterceptors;
import io.grpc.ServerServiceDefinition;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The services over one database, on a socket or inside this process. Closing it closes the database. */
public final class Daemon implements AutoCloseable {
    /** How long calls that were cancelled get to notice. */
    private static final Duration LAST_WAIT = Duration.ofSeconds(2);

    /** A thread for each call that is at work. The limit on open calls bounds them. */
    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            60,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            threadsNamed("bricard-call"),
            new ThreadPoolExecutor.DiscardPolicy());

    private final Quotas quotas;
    private final Store store;
    private final Sessions sessions;
    private final Jobs jobs;
    private final Slots openCalls;
    private final List<Endpoint.Listening> servers = new ArrayList<>();
    private List<ServerInterceptor> recorders = List.of();
    private volatile @Nullable Upkeep upkeep;
    private volatile @Nullable Monitor monitor;
    private boolean stopped;

    public Daemon(Database database, Quotas quotas) {
        this.quotas = quotas;
        store = new Store(database);
        sessions = new Sessions(store, quotas, Gate::owner, threads);
        jobs = new Jobs(
                quotas, Runtime.getRuntime().availableProcessors(), threads, () -> sessions.unload(Duration.ZERO));
        openCalls = new Slots(quotas, Quota.CALLS, Quota.CALLS_PER_OWNER);
    }

    static ThreadFactory threadsNamed(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    private List<BindableService> services() {
        Calls calls = new Calls(threads, jobs);
        return List.of(
                new DaemonService(quotas, calls),
                new SketchService(sessions, calls),
                new SessionService(sessions, calls),
                new EnumerationService(sessions, calls),
                new IncidenceService(sessions, calls),
                new ProposalService(sessions, calls),
                new SolidService(sessions, calls),
                new MeshService(sessions, calls),
                new ExportService(sessions, calls),
                new ImportService(calls),
                new ExactService(calls),
                new RegionService(sessions, calls));
    }

    private List<ServerServiceDefinition> definitions() {
        return services().stream()
                .map(service -> ServerInterceptors.intercept(service, recorders))
                .toList();
    }

    /** Every method of the API. */
    public List<MethodDescriptor<?, ?>> methods() {
        return definitions().stream()
                .flatMap(service -> service.getServiceDescriptor().getMethods().stream())
                .toList();
    }

    /** Keeps a journal of each session's calls in a folder. To be called before serving. */
    public synchronized void record(Path folder) throws IOException {
        recorders = List.of(new Recorder(folder, quotas.get(Quota.JOURNAL_BYTES), sessions));
    }

    /** Serves in this process, to the local identity, and returns the name for an in-process channel. */
    public synchronized String serveInProcess() throws IOException {
        String name = "bricard-" + System.identityHashCode(this) + "-" + System.nanoTime();
        InProcessServerBuilder builder = InProcessServerBuilder.forName(name)
                .directExecutor()
                .addServices(definitions())
                .intercept(gate(Tokens.NONE));
        servers.add(new Endpoint.Listening(builder.build().start(), name, () -> {}));
        return name;
    }

    /** Serves on a socket, with health and reflection, and returns the address for a host. */
    @SuppressWarnings("deprecation") // Many clients know only the first version of reflection.
    public synchronized String listen(Endpoint endpoint) throws IOException {
        List<ServerServiceDefinition> definitions = definitions().stream()
                .map(service -> Inspection.before(service, quotas))
                .toList();
        if (upkeep == null) {
            upkeep = new Upkeep(
                    store,
                    sessions,
                    jobs,
                    quotas,
                    definitions.stream()
                            .map(service -> service.getServiceDescriptor().getName())
                            .toList());
        }
        BindableService health = upkeep.healthService();
        Endpoint.Listening listening = endpoint.start(builder -> builder.directExecutor()
                .callExecutor(new CallThreads())
                .addServices(definitions)
                .addService(health)
                .addService(ProtoReflectionServiceV1.newInstance())
                .addService(ProtoReflectionService.newInstance())
                .intercept(gate(endpoint.tokens())));
        servers.add(listening);
        return listening.address();
    }

    private Gate gate(Tokens tokens) {
        return new Gate(tokens, openCalls, (method, code, time) -> {
            Monitor current = monitor;
            if (current != null) {
                current.ended(method, code, time);
            }
        });
    }

    /** Serves metrics and health over HTTP, and returns the port. */
    public synchronized int monitor(InetSocketAddress address) throws IOException {
        Monitor started = new Monitor(address, () -> upkeep != null && upkeep.isServing());
        started.gauge("open.calls", "Calls that are open, streams included", openCalls::taken);
        started.gauge("jobs", "Jobs under way", jobs::running);
        started.gauge("loaded.sessions", "Sessions in memory", sessions::loaded);
        started.gauge("watchers", "Open watches", sessions::watches);
        monitor = started;
        return started.port();
    }

    /** Takes no new calls and ends the watches, lets the other calls finish for so long, and cancels the rest. */
    public synchronized void stop(Duration grace) {
        if (stopped) {
            return;
        }
        stopped = true;
        if (upkeep != null) {
            upkeep.close();
        }
        servers.forEach(listening -> listening.server().shutdown());
        sessions.endWatches();
        Monitor last = monitor;
        try (store;
                last) {
            for (Endpoint.Listening listening : servers) {
                listening.server().awaitTermination(grace.toMillis(), TimeUnit.MILLISECONDS);
                listening.server().shutdownNow().awaitTermination(LAST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
                listening.socket().close();
            }
            threads.shutdown();
            threads.awaitTermination(LAST_WAIT.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (IOException failure) {
            Log.WARNING.write("The socket's file is left behind.", Map.of(), failure);
        }
    }

    @Override
    public void close() {
        stop(LAST_WAIT);
    }

    /** A drag's requests are only put in a slot, which the network's own thread can do without a hand-over. */
    private final class CallThreads implements ServerCallExecutorSupplier {
        @Override
        public <Q, A> Executor getExecutor(ServerCall<Q, A> call, Metadata headers) {
            boolean drag = call.getMethodDescriptor()
                    .getFullMethodName()
                    .equals(SketchServiceGrpc.getDragMethod().getFullMethodName());
            return drag ? Runnable::run : threads;
        }
    }
}
