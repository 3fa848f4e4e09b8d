package dev.bricard.server.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.grpc.Status;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** Plain HTTP for the programs that watch a daemon: {@code /metrics} for Prometheus, and {@code /health} for a proxy. */
final class Monitor implements Gate.Tally, AutoCloseable {
    private static final Duration[] BUCKETS = LongStream.of(1, 5, 20, 100, 500, 2_000, 10_000, 60_000)
            .mapToObj(Duration::ofMillis)
            .toArray(Duration[]::new);
    private static final int THREADS = 4;

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private final ExecutorService threads =
            Executors.newFixedThreadPool(THREADS, Daemon.threadsNamed("bricard-monitor"));
    private final HttpServer http;

    Monitor(InetSocketAddress address, BooleanSupplier serving) throws IOException {
        // Without it, a client that never finishes its request would hold a thread for good.
        System.setProperty("sun.net.httpserver.maxReqTime", "5");
        List.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(meters -> meters.bindTo(registry));
        gauge(
                "serving",
                "1 while the database answers and the daemon is not stopping",
                () -> serving.getAsBoolean() ? 1 : 0);
        http = HttpServer.create(address, 0);
        http.createContext("/metrics", exchange -> reply(exchange, HttpURLConnection.HTTP_OK, registry.scrape()));
        http.createContext("/health", exchange -> {
            if (serving.getAsBoolean()) {
                reply(exchange, HttpURLConnection.HTTP_OK, "serving\n");
            } else {
                reply(exchange, HttpURLConnection.HTTP_UNAVAILABLE, "not serving\n");
            }
        });
        http.setExecutor(threads);
        http.start();
    }

    private static void reply(HttpExchange exchange, int status, String text) throws IOException {
        try (exchange) {
            byte[] body = text.getBytes(UTF_8);
            boolean headOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
            if (!headOnly) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    int port() {
        return http.getAddress().getPort();
    }

    void gauge(String name, String description, Supplier<Number> value) {
        Gauge.builder("bricard." + name, value).description(description).register(registry);
    }

    @Override
    public void ended(String method, Status.Code code, Duration time) {
        Timer.builder("bricard.calls")
                .description("Calls that have ended")
                .tags("method", method, "code", code.name())
                .serviceLevelObjectives(BUCKETS)
                .register(registry)
                .record(time);
    }

    @Override
    public void close() {
        http.stop(0);
        threads.shutdownNow();
        registry.close();
    }
}
