package dev.bricard.client;

import io.grpc.ChannelCredentials;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.TlsChannelCredentials;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** How to find or start a daemon. */
public final class Connector {
    private static final String TLS = "tls://";

    private @Nullable String address;
    private @Nullable String token = variable("BRICARD_TOKEN");
    private @Nullable ChannelCredentials credentials;
    private @Nullable String launcher;
    private @Nullable Path data;
    private Duration timeout = Duration.ofMinutes(1);
    private Duration patience = Duration.ofSeconds(10);

    Connector() {}

    /** {@code HOST:PORT}, {@code tls://HOST:PORT} or {@code unix:PATH}. By default $BRICARD_SERVER, unless a launcher or data is given. */
    public Connector address(String address) {
        this.address = address;
        return this;
    }

    /** For that address. By default $BRICARD_TOKEN. */
    public Connector token(@Nullable String token) {
        this.token = token;
        return this;
    }

    /** For that address, such as {@link TlsChannelCredentials}. For {@code tls://}, by default the PEM files at $BRICARD_CA, $BRICARD_CLIENT_CERT and $BRICARD_CLIENT_KEY. */
    public Connector credentials(ChannelCredentials credentials) {
        this.credentials = credentials;
        return this;
    }

    /** What to start if there is no address. By default $BRICARD, or {@code bricard} on the PATH. */
    public Connector launcher(Path launcher) {
        this.launcher = launcher.toString();
        return this;
    }

    /** Where a daemon started here keeps its sessions. By default they end with it. */
    public Connector data(Path data) {
        this.data = data;
        return this;
    }

    /** For a call that has one answer, with its retries, and for each frame of a drag. By default a minute. */
    public Connector timeout(Duration timeout) {
        this.timeout = timeout;
        return this;
    }

    /** For how long to try again while the daemon cannot be reached. By default ten seconds. */
    public Connector patience(Duration patience) {
        this.patience = patience;
        return this;
    }

    /** Connects to a daemon, or starts one that lasts as long as the client. */
    public Bricard connect() {
        String running = address == null && launcher == null && data == null ? variable("BRICARD_SERVER") : address;
        if (running != null) {
            return connect(
                    new Endpoint(running, token), credentials != null ? credentials : usualCredentials(running), null);
        }
        String command = launcher != null ? launcher : Objects.requireNonNullElse(variable("BRICARD"), "bricard");
        Plugin plugin = Plugin.start(command, data);
        return connect(plugin.endpoint(), InsecureChannelCredentials.create(), plugin);
    }

    private Bricard connect(Endpoint endpoint, ChannelCredentials security, @Nullable Plugin plugin) {
        ManagedChannel channel = Grpc.newChannelBuilder(endpoint.address().replaceFirst("^" + TLS, ""), security)
                .maxInboundMessageSize(Integer.MAX_VALUE)
                // Answers are only put in a queue, so they need no thread of their own.
                .directExecutor()
                // Retries are ours, and gRPC's would keep the frames of a drag in a buffer.
                .disableRetry()
                // Without pings, a watch would never notice a connection that died in silence.
                .keepAliveTime(30, TimeUnit.SECONDS)
                .build();
        return new Bricard(endpoint, new Calls(channel, endpoint.token(), timeout, patience), plugin);
    }

    private static ChannelCredentials usualCredentials(String address) {
        if (!address.startsWith(TLS)) {
            return InsecureChannelCredentials.create();
        }
        String authority = variable("BRICARD_CA");
        String certificate = variable("BRICARD_CLIENT_CERT");
        String key = variable("BRICARD_CLIENT_KEY");
        try {
            TlsChannelCredentials.Builder tls = TlsChannelCredentials.newBuilder();
            if (authority != null) {
                tls.trustManager(new File(authority));
            }
            if (certificate != null && key != null) {
                tls.keyManager(new File(certificate), new File(key));
            }
            return tls.build();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static @Nullable String variable(String name) {
        String value = System.getenv(name);
        return value == null || value.isEmpty() ? null : value;
    }
}
