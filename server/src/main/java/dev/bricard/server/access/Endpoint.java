package dev.bricard.server.access;

import dev.bricard.server.wire.Limits;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.Closeable;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.UnixDomainSocketAddress;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Where a daemon listens, and what it asks of those who come. */
public record Endpoint(SocketAddress address, Tls tls, Tokens tokens) {
    /** A host that has vanished is found out within the two together, and its streams are closed. */
    private static final int PING_SECONDS = 30;

    private static final int PONG_SECONDS = 20;

    /** The most often that a host may ping. */
    private static final int HOST_PING_SECONDS = 5;

    /** Any free port on loopback, without TLS. */
    public static Endpoint loopback(Tokens tokens) {
        return new Endpoint(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), Tls.NONE, tokens);
    }

    /** Whether other machines could come in unnamed, or listen in. */
    public boolean isExposed() {
        boolean guarded = tls.certificate() != null && (tokens.required() || tls.authority() != null);
        return !guarded
                && address instanceof InetSocketAddress inet
                && !inet.getAddress().isLoopbackAddress();
    }

    /** A server that is listening. Close it once the server has stopped. */
    public record Listening(Server server, String address, Closeable socket) {}

    public Listening start(Consumer<NettyServerBuilder> services) throws IOException {
        if (address instanceof UnixDomainSocketAddress unix) {
            return UnixSocket.listen(unix.getPath(), at -> builder(at, services));
        }
        Server server = builder(address, services).build().start();
        String host = ((InetSocketAddress) address).getAddress().getHostAddress();
        String scheme = tls.certificate() == null ? "" : Dialer.TLS;
        return new Listening(
                server, scheme + (host.contains(":") ? "[" + host + "]" : host) + ":" + server.getPort(), () -> {});
    }

    private NettyServerBuilder builder(SocketAddress at, Consumer<NettyServerBuilder> services) {
        NettyServerBuilder builder = tls.parsedBy(() -> NettyServerBuilder.forAddress(at, tls.forDaemon()))
                .maxInboundMessageSize(Limits.MESSAGE_BYTES)
                .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                .keepAliveTimeout(PONG_SECONDS, TimeUnit.SECONDS)
                .permitKeepAliveTime(HOST_PING_SECONDS, TimeUnit.SECONDS)
                .permitKeepAliveWithoutCalls(true);
        services.accept(builder);
        return builder;
    }
}
