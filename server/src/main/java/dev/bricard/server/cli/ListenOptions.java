package dev.bricard.server.cli;

import dev.bricard.server.access.Dialer;
import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tls;
import dev.bricard.server.access.Tokens;
import java.net.InetSocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the daemon listens, and whom it lets in. */
final class ListenOptions {
    private static final int USUAL_PORT = 7411;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description =
                    "The address to listen on (default: 127.0.0.1). Beyond loopback it needs TLS, and tokens or client certificates.")
    private String host = "127.0.0.1";

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port, or 0 for any that is free (default: " + USUAL_PORT + ").")
    private @Nullable Integer port;

    @Option(
            names = "--socket",
            paramLabel = "PATH",
            description = "Listen on a Unix domain socket instead, which only you can open.")
    private @Nullable Path socket;

    @Option(
            names = "--tokens",
            paramLabel = "FILE",
            description = "Ask every call for a token. Each line of the file is an owner's name and a token.")
    private @Nullable Path tokens;

    @Option(names = "--tls-cert", paramLabel = "FILE", description = "The daemon's certificate chain, as PEM.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PKCS #8 PEM.")
    private @Nullable Path key;

    @Option(
            names = "--tls-client-ca",
            paramLabel = "FILE",
            description = "Ask every host for a certificate that this authority signed.")
    private @Nullable Path clientAuthority;

    @Option(names = "--insecure", description = "Listen beyond loopback even without TLS and authentication.")
    private boolean insecure;

    @Option(
            names = "--monitor-port",
            paramLabel = "N",
            description = "Serve /metrics and /health over HTTP, to anybody who can reach this port.")
    private @Nullable Integer monitorPort;

    @Option(
            names = "--monitor-host",
            paramLabel = "ADDRESS",
            description = "The address for that port (default: 127.0.0.1). Beyond loopback it needs --open-monitor.")
    private String monitorHost = "127.0.0.1";

    @Option(names = "--open-monitor", description = "Let other machines read the metrics and health.")
    private boolean openMonitor;

    Endpoint forPlugin(String token) {
        if (tokens != null) {
            throw new Complaint("A plugin makes its own token, so it takes no --tokens.");
        }
        return endpoint(0, Tokens.local(token));
    }

    Endpoint forService(Terminal terminal) {
        return endpoint(
                USUAL_PORT,
                tokens != null
                        ? Tokens.read(tokens)
                        : terminal.variable("BRICARD_TOKEN").map(Tokens::local).orElse(Tokens.NONE));
    }

    private Endpoint endpoint(int usualPort, Tokens accepted) {
        Tls tls = new Tls(certificate, key, clientAuthority);
        if (socket != null) {
            if (port != null || !tls.equals(Tls.NONE)) {
                throw new Complaint("--socket goes with neither --port nor TLS.");
            }
            return new Endpoint(UnixDomainSocketAddress.of(socket.toAbsolutePath()), tls, accepted);
        }
        Endpoint endpoint = new Endpoint(address(host, Objects.requireNonNullElse(port, usualPort)), tls, accepted);
        if (endpoint.isExposed() && !insecure) {
            throw new Complaint("Other machines can reach " + host
                    + ". Give --tls-cert and --tls-key, with --tokens or --tls-client-ca; or give --insecure.");
        }
        return endpoint;
    }

    Optional<InetSocketAddress> monitor() {
        Optional<InetSocketAddress> address =
                Optional.ofNullable(monitorPort).map(chosen -> address(monitorHost, chosen));
        if (address.isPresent() && !address.get().getAddress().isLoopbackAddress() && !openMonitor) {
            throw new Complaint("Other machines can reach " + monitorHost
                    + ", and the metrics ask for no token. Give --open-monitor to allow that.");
        }
        return address;
    }

    private static InetSocketAddress address(String host, int port) {
        if (port < 0 || port > Dialer.LAST_PORT) {
            throw new Complaint("A port is from 0 to " + Dialer.LAST_PORT + ", not " + port + ".");
        }
        InetSocketAddress address = new InetSocketAddress(host, port);
        if (address.isUnresolved()) {
            throw new Complaint("There is no address \"" + host + "\".");
        }
        return address;
    }
}
