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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which daemon to use. Addresses and variables are those of the daemon's own command line. */
final class DaemonOptions {
    private static final String TLS = "tls://";
    private static final Pattern ADDRESS = Pattern.compile("unix:.+|(tls://)?(\\[[\\w:.]+]|[\\w.-]+):\\d{1,5}");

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
            paramLabel = "ADDRESS",
            description = {
                "A running daemon: HOST:PORT, tls://HOST:PORT or unix:PATH. $BRICARD_TOKEN holds its token, and $BRICARD_CA, $BRICARD_CLIENT_CERT and $BRICARD_CLIENT_KEY name PEM files.",
                "Without it, the launcher that $BRICARD names or the PATH holds starts one."
            })
    private @Nullable String address;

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
        if (address == null) {
            LocalDaemon local =
                    LocalDaemon.start(variable(environment, "BRICARD").orElse("bricard"));
            return new Reached(
                    new Connection(local.address(), InsecureChannelCredentials.create(), local.token(), patience),
                    Optional.of(local));
        }
        if (!ADDRESS.matcher(address).matches()) {
            throw new Stop("An address is HOST:PORT, tls://HOST:PORT or unix:PATH, not \"" + address + "\".");
        }
        String token = variable(environment, "BRICARD_TOKEN").orElse("");
        if (!token.matches("[!-~]*")) {
            throw new Stop("BRICARD_TOKEN must be one word of printable ASCII.");
        }
        ChannelCredentials credentials =
                address.startsWith(TLS) ? tls(environment) : InsecureChannelCredentials.create();
        return new Reached(new Connection(address.replace(TLS, ""), credentials, token, patience), Optional.empty());
    }

    private static ChannelCredentials tls(Map<String, String> environment) {
        Optional<InputStream> authority = pem(environment, "BRICARD_CA");
        Optional<InputStream> certificate = pem(environment, "BRICARD_CLIENT_CERT");
        Optional<InputStream> key = pem(environment, "BRICARD_CLIENT_KEY");
        if (certificate.isPresent() != key.isPresent()) {
            throw new Stop("BRICARD_CLIENT_CERT and BRICARD_CLIENT_KEY go together.");
        }
        TlsChannelCredentials.Builder credentials = TlsChannelCredentials.newBuilder();
        try {
            if (authority.isPresent()) {
                credentials.trustManager(authority.get());
            }
            if (certificate.isPresent() && key.isPresent()) {
                credentials.keyManager(certificate.get(), key.get());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return credentials.build();
    }

    private static Optional<InputStream> pem(Map<String, String> environment, String name) {
        return variable(environment, name).map(file -> {
            byte[] bytes = UserFile.bytes(Path.of(file));
            if (!new String(bytes, UTF_8).contains("-----BEGIN ")) {
                throw new Stop(file + ", which " + name + " names, is not in PEM format.");
            }
            return new ByteArrayInputStream(bytes);
        });
    }

    private static Optional<String> variable(Map<String, String> environment, String name) {
        return Optional.ofNullable(environment.get(name)).map(String::strip).filter(value -> !value.isEmpty());
    }
}
