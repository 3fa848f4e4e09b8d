package dev.bricard.server.testing;

import dev.bricard.server.store.SqliteDatabase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs each test of a subclass twice against a new daemon: over a socket, and in process. */
@ParameterizedClass
@EnumSource(Transport.class)
@Timeout(60)
public abstract class ApiTest {
    @Parameter
    protected Transport transport;

    protected Host host;

    @BeforeEach
    void start() {
        host = Host.start(transport, SqliteDatabase.temporary());
    }

    @AfterEach
    void stop() {
        host.close();
    }
}
