package dev.bricard.server.rpc;

import dev.bricard.server.session.Sessions;
import dev.bricard.server.store.Database;
import dev.bricard.server.store.Store;
import dev.bricard.server.wire.Limits;
import dev.bricard.v1.SketchServiceGrpc;
import io.grpc.BindableService;
import io.grpc.Metadata;
import io.grpc.Server;
import io.grpc.ServerBuilder;
import io.grpc.ServerCall;
import io.grpc.ServerCallExecutorSupplier;
import io.grpc.health.v1.HealthCheckResponse;
import io.grpc.inprocess.InProcessServerBuilder;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The services over one database, on a socket or inside this process. Closing it closes the database. */
public final class Daemon implements AutoCloseable {
    private static final Duration GRACE = Duration.ofSeconds(2);

    private final ExecutorService threads = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            60,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            Daemon::thread,
            new ThreadPoolExecutor.DiscardPolicy());
    private final Sessions sessions;
    private final List<Server> servers = new ArrayList<>();
    private final List<Runnable> beforeStopping = new ArrayList<>();

    public Daemon(Database database) {
        sessions = new Sessions(new Store(database), threads);
    }

    private static Thread thread(Runnable work) {
        Thread thread = new Thread(work, "bricard-call");
        thread.setDaemon(true);
        return thread;
    }

    private List<BindableService> services() {
        Calls calls = new Calls(threads);
        return List.of(
                new SketchService(sessions, calls),
                new SessionService(sessions, calls),
                new EnumerationService(sessions, calls),
                new IncidenceService(sessions, calls),
                new SolidService(sessions, calls),
                new ExportService(sessions, calls),
                new ExactService(calls),
                new RegionService(sessions, calls));
    }

    /** Serves in this process, and returns the name for an in-process channel. */
    public String serveInProcess() throws IOException {
        String name = "bricard-" + System.identityHashCode(this) + "-" + System.nanoTime();
        InProcessServerBuilder builder = InProcessServerBuilder.forName(name).directExecutor();
        services().forEach(builder::addService);
        start(builder);
        return name;
    }

    /**
     * Serves on loopback, with health and reflection, and returns the address.
     *
     * @param port 0 for any that is free
     */
    @SuppressWarnings("deprecation") // Many clients know only the first version of reflection.
    public String listen(int port, @Nullable BearerToken token) throws IOException {
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HealthStatusManager health = new HealthStatusManager();
        NettyServerBuilder builder = NettyServerBuilder.forAddress(new InetSocketAddress(loopback, port))
                .maxInboundMessageSize(Limits.MESSAGE_BYTES)
                .directExecutor()
                .callExecutor(new CallThreads())
                .addService(health.getHealthService())
                .addService(ProtoReflectionServiceV1.newInstance())
                .addService(ProtoReflectionService.newInstance());
        for (BindableService service : services()) {
            builder.addService(service);
            health.setStatus(
                    service.bindService().getServiceDescriptor().getName(), HealthCheckResponse.ServingStatus.SERVING);
        }
        if (token != null) {
            builder.intercept(token);
        }
        beforeStopping.add(health::enterTerminalState);
        return loopback.getHostAddress() + ":" + start(builder).getPort();
    }

    private synchronized Server start(ServerBuilder<?> builder) throws IOException {
        Server server = builder.build().start();
        servers.add(server);
        return server;
    }

    /** Lets the calls under way finish for a moment, and cancels the rest. */
    @Override
    public synchronized void close() {
        beforeStopping.forEach(Runnable::run);
        servers.forEach(Server::shutdown);
        try {
            for (Server server : servers) {
                server.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
                server.shutdownNow().awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
            }
            threads.shutdown();
            threads.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } finally {
            sessions.close();
        }
    }

    /** A drag's requests are only put in a slot, which the network's own thread can do without a hand-over. */
    private final class CallThreads implements ServerCallExecutorSupplier {
        @Override
        public <Q, A> Executor getExecutor(ServerCall<Q, A> call, Metadata headers) {
            return call.getMethodDescriptor().equals(SketchServiceGrpc.getDragMethod()) ? Runnable::run : threads;
        }
    }
}
