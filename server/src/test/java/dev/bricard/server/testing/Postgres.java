package dev.bricard.server.testing;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;

/** A real server that lasts as long as the tests do, with a schema for each. Without one, the test is skipped. */
public final class Postgres {
    private static int port;

    private Postgres() {}

    public static String url(Path test) {
        try {
            connect(test).close();
        } catch (SQLException failure) {
            throw new AssertionError(failure);
        }
        return "postgresql://bricard:p%40ss%2Fword@127.0.0.1:" + port() + "/postgres?currentSchema=" + schema(test);
    }

    static Connection connect(Path test) throws SQLException {
        Connection connection = connect(port());
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE SCHEMA IF NOT EXISTS " + schema(test));
        }
        connection.setSchema(schema(test));
        return connection;
    }

    private static Connection connect(int at) throws SQLException {
        return DriverManager.getConnection("jdbc:postgresql://127.0.0.1:" + at + "/postgres", "bricard", "p@ss/word");
    }

    private static String schema(Path test) {
        return "test" + Integer.toHexString(test.hashCode());
    }

    private static synchronized int port() {
        try {
            port = port == 0 ? start() : port;
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
        return port;
    }

    private static int start() throws IOException, InterruptedException {
        String script = Samples.ROOT.resolve("tests/postgres").toString();
        assumeTrue(new ProcessBuilder(script).start().waitFor() == 0, "PostgreSQL is not installed.");
        int free;
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            free = socket.getLocalPort();
        }
        // The shell stops the server when its input closes, so that not even a killed test leaves one behind.
        Process keeper = new ProcessBuilder(
                        "bash",
                        "-c",
                        "d=$(mktemp -d); \"$0\" \"$d\" $1 & read; kill -QUIT $!; wait; rm -rf \"$d\"",
                        script,
                        String.valueOf(free))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        await().atMost(Duration.ofMinutes(2))
                .failFast(() -> !keeper.isAlive())
                .ignoreExceptions()
                .untilAsserted(() -> connect(free).close());
        return free;
    }
}
