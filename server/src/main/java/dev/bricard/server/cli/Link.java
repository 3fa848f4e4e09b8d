package dev.bricard.server.cli;

import dev.bricard.server.rpc.BearerToken;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.Database;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.inprocess.InProcessChannelBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A channel to a daemon, and the daemon too if it runs in this process. */
record Link(ManagedChannel channel, @Nullable Daemon own) implements AutoCloseable {
    private static final Pattern ADDRESS = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:]+]):(\\d{1,5})");

    static Link inProcess(Database database) {
        Daemon daemon = new Daemon(database);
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
        Matcher parts = ADDRESS.matcher(address);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > ServeCommand.LAST_PORT) {
            throw new Complaint("A daemon's address is HOST:PORT, not \"" + address + "\".");
        }
        ManagedChannelBuilder<?> builder = ManagedChannelBuilder.forTarget(
                        "dns:///" + address.replace("[", "%5B").replace("]", "%5D"))
                .usePlaintext()
                .maxInboundMessageSize(Integer.MAX_VALUE);
        terminal.variable("BRICARD_TOKEN").ifPresent(token -> builder.intercept(new BearerToken(token).presenter()));
        return new Link(builder.build(), null);
    }

    @Override
    public void close() {
        channel.shutdownNow();
        if (own != null) {
            own.close();
        }
    }
}
