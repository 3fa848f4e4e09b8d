package dev.bricard.server.cli;

import dev.bricard.server.store.SqliteDatabase;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the daemon for a command that keeps nothing. */
final class ServerOption {
    @Option(
            names = "--server",
            paramLabel = "ADDRESS",
            description =
                    "Use a running daemon, at HOST:PORT, tls://HOST:PORT or unix:PATH (default: $BRICARD_SERVER). Its token is read from $BRICARD_TOKEN.")
    private @Nullable String address;

    boolean given() {
        return address != null;
    }

    Optional<Link> remote(Terminal terminal) {
        return Optional.ofNullable(address)
                .or(() -> terminal.variable("BRICARD_SERVER"))
                .map(found -> Link.to(found, terminal));
    }

    Link open(Terminal terminal) {
        return remote(terminal).orElseGet(() -> Link.inProcess(SqliteDatabase.temporary()));
    }
}
