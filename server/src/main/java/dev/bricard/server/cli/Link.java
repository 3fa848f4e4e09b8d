package dev.bricard.server.cli;

import dev.bricard.server.access.Dialer;
import dev.bricard.server.access.Tls;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.Database;
import dev.bricard.server.wire.Quotas;
import io.grpc.ManagedChannel;
import io.grpc.inprocess.InProcessChannelBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A channel to a daemon, and the daemon too if it runs in this process. */
record Link(ManagedChannel channel, @Nullable Daemon own) implements AutoCloseable {
    static Link inProcess(Database database) {
        return inProcess(database, Quotas.ALONE);
    }

    static Link inProcess(Database database, Quotas quotas) {
        Daemon daemon = new Daemon(database, quotas);
        try {
            return new Link(
                    InProcessChannelBuilder.forName(daemon.serveInProcess())
                            .directExecutor()
                            .build(),
                    daemon);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Link to(String address, Terminal terminal) {
        Tls tls = new Tls(
                file(terminal, "BRICARD_CLIENT_CERT"),
                file(terminal, "BRICARD_CLIENT_KEY"),
                file(terminal, "BRICARD_CA"));
        return new Link(
                Dialer.to(address, tls, terminal.variable("BRICARD_TOKEN").orElse(""))
                        .maxInboundMessageSize(Integer.MAX_VALUE)
                        .build(),
                null);
    }

    private static @Nullable Path file(Terminal terminal, String variable) {
        return terminal.variable(variable).map(Path::of).orElse(null);
    }

    @Override
    public void close() {
        channel.shutdownNow();
        if (own != null) {
            own.close();
        }
    }
}
