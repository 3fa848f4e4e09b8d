package dev.bricard.conformance.proxy;

import dev.bricard.conformance.wire.Rpc;
import dev.bricard.conformance.wire.Stop;
import dev.bricard.conformance.wire.Transcript;
import io.grpc.Channel;
import io.grpc.HandlerRegistry;
import io.grpc.Server;
import io.grpc.ServerMethodDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A gRPC server that passes every call on to the daemon. */
public final class Proxy implements AutoCloseable {
    private final Server server;
    private final Relay relay;
    private final List<Exchange> exchanges = new CopyOnWriteArrayList<>();

    /** @param tampers asked once for each call */
    public Proxy(Channel daemon, Function<Rpc, List<Tamper>> tampers, Transcript transcript) {
        HandlerRegistry everything = new HandlerRegistry() {
            @Override
            public @Nullable ServerMethodDefinition<?, ?> lookupMethod(String name, @Nullable String authority) {
                return Rpc.named(name)
                        .map(rpc -> ServerMethodDefinition.create(rpc.method(), (call, headers) -> {
                            Exchange exchange =
                                    new Exchange(rpc, call, headers, daemon, tampers.apply(rpc), transcript);
                            exchanges.add(exchange);
                            return exchange.listen();
                        }))
                        .orElse(null);
            }
        };
        try {
            server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .fallbackHandlerRegistry(everything)
                    .maxInboundMessageSize(Integer.MAX_VALUE)
                    .permitKeepAliveTime(0, TimeUnit.SECONDS)
                    .build()
                    .start();
            relay = new Relay(server.getPort());
        } catch (IOException failure) {
            throw new Stop("The proxy cannot listen on loopback: " + failure.getMessage() + ".");
        }
    }

    public String address() {
        return InetAddress.getLoopbackAddress().getHostAddress() + ":" + relay.port();
    }

    /** Every call so far, in the order in which they began. */
    public List<Exchange> exchanges() {
        return List.copyOf(exchanges);
    }

    /** Does to the host what a restart of the daemon does: its connections drop, and new ones fail for a while. */
    public void restart(Duration downtime) {
        relay.cut(downtime);
    }

    @Override
    public void close() {
        relay.close();
        server.shutdownNow();
    }
}
