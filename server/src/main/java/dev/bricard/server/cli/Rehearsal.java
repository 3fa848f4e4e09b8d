package dev.bricard.server.cli;

import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Quotas;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;

/** Does once what a daemon and its host usually do, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes the file of a sketch. */
    public static void main(String[] arguments) throws IOException {
        String token = Tokens.random();
        Terminal silent = new Terminal(
                InputStream.nullInputStream(),
                OutputStream.nullOutputStream(),
                System.err,
                Map.of("BRICARD_TOKEN", token));
        Main.run(silent, "serve", "--plugin");
        try (Daemon daemon = new Daemon(SqliteDatabase.temporary(), Quotas.USUAL)) {
            String address = daemon.listen(Endpoint.loopback(Tokens.local(token)));
            Main.run(silent, "session", "import", arguments[0], "--server", address);
        }
    }
}
