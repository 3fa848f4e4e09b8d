package dev.bricard.conformance.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.conformance.suite.UserFile;
import dev.bricard.conformance.wire.Connection;
import dev.bricard.conformance.wire.Stop;
import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.TlsChannelCredentials;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which daemon to use, and how to reach it. */
final class DaemonOptions {
    /** A connection, and the daemon behind it if the runner started that. */
    record Reached(Connection connection, Optional<LocalDaemon> local) implements AutoCloseable {
        @Override
        public void close() {
            connection.close();
            local.ifPresent(LocalDaemon::close);
        }
    }

    @Option(
            names = "--address",
            paramLabel = "HOST:PORT",
            description =
                    "A running daemon, whose token is in $BRICARD_TOKEN. Without it, the launcher that $BRICARD names or the PATH holds starts one.")
    private @Nullable String address;

    @Option(names = "--token-file", paramLabel = "FILE", description = "Read the token from this file instead.")
    private @Nullable Path tokenFile;

    @Option(names = "--tls", description = "Use TLS, and trust the system's authorities.")
    private boolean tls;

    @Option(names = "--tls-ca", paramLabel = "PEM", description = "Use TLS, and trust these certificates.")
    private @Nullable Path authority;

    @Option(names = "--tls-cert", paramLabel = "PEM", description = "The runner's certificate, for mutual TLS.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "PEM", description = "Its key, in PKCS #8.")
    private @Nullable Path key;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long one step may take (default: ${DEFAULT-VALUE}).")
    private double timeout = 30;

    Reached reach(Map<String, String> environment) {
        if (!(timeout > 0 && timeout <= Duration.ofDays(1).toSeconds())) {
            throw new Stop("--timeout is above 0 and at most a day.");
        }
        Duration patience = Duration.ofMillis(Math.round(1000 * timeout));
        if (address != null) {
            return new Reached(new Connection(address, credentials(), token(environment), patience), Optional.empty());
        }
        if (usesTls() || tokenFile != null) {
            throw new Stop("A token or TLS is for a running daemon. Give its --address.");
        }
        LocalDaemon local = LocalDaemon.start(environment.getOrDefault("BRICARD", "bricard"));
        return new Reached(new Connection(local.address(), credentials(), local.token(), patience), Optional.of(local));
    }

    private String token(Map<String, String> environment) {
        String token = tokenFile == null
                ? environment.getOrDefault("BRICARD_TOKEN", "").strip()
                : String.join("\n", UserFile.lines(tokenFile));
        if (!token.matches(tokenFile == null ? "[!-~]*" : "[!-~]+")) {
            throw new Stop("A token is one word of printable ASCII.");
        }
        return token;
    }

    private boolean usesTls() {
        return tls || authority != null || certificate != null || key != null;
    }

    private ChannelCredentials credentials() {
        if (!usesTls()) {
            return InsecureChannelCredentials.create();
        }
        TlsChannelCredentials.Builder credentials = TlsChannelCredentials.newBuilder();
        try {
            if (authority != null) {
                credentials.trustManager(open(authority));
            }
            if (certificate != null && key != null) {
                credentials.keyManager(open(certificate), open(key));
            } else if (certificate != null || key != null) {
                throw new Stop("--tls-cert and --tls-key go together.");
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return credentials.build();
    }

    private static InputStream open(Path file) {
        byte[] bytes = UserFile.bytes(file);
        if (!new String(bytes, UTF_8).contains("-----BEGIN ")) {
            throw new Stop(file + " is not in PEM format.");
        }
        return new ByteArrayInputStream(bytes);
    }
}
