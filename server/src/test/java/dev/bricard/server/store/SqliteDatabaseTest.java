package dev.bricard.server.store;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import io.grpc.Status.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SqliteDatabaseTest {
    @TempDir
    private Path folder;

    @Test
    void aFolderIsMadeForItsOwnerAloneWhateverItsName() throws IOException {
        Path odd = folder.resolve("my data?mode=ro&x=%20#1");

        SqliteDatabase.in(odd).close();

        assertThat(SqliteDatabase.existsIn(odd)).isTrue();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(odd)))
                .isEqualTo("rwx------");
    }

    @Test
    void aSecondUserIsKeptOut() {
        SqliteDatabase first = SqliteDatabase.in(folder);
        try (first) {
            assertThatThrownBy(() -> SqliteDatabase.in(folder))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("another Bricard");
        }
        SqliteDatabase.in(folder).close();
    }

    @Test
    void aStoreFromALaterReleaseIsRefusedAndLeftAlone() throws IOException {
        try (SqliteDatabase database = SqliteDatabase.in(folder)) {
            database.transaction(sql -> sql.update("INSERT INTO schema_version VALUES (999)"));
        }
        assertRefusedAndUntouched("schema version 999");
    }

    @Test
    void aDamagedFileIsRefusedAndLeftAlone() throws IOException {
        Files.writeString(folder.resolve("sessions.db"), "This is no database. ".repeat(100));
        assertRefusedAndUntouched("not a database");
    }

    private void assertRefusedAndUntouched(String cause) throws IOException {
        Path file = folder.resolve("sessions.db");
        byte[] before = Files.readAllBytes(file);

        assertThatThrownBy(() -> SqliteDatabase.in(folder))
                .isInstanceOf(StoreException.class)
                .hasMessageContainingAll(file.toString(), cause);

        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void aDamagedPageIsFoundAtTheStart() throws IOException {
        try (Host host = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            host.create(pairs(500));
        }
        byte[] bytes = Files.readAllBytes(folder.resolve("sessions.db"));
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 8192, (byte) 0x55);
        Files.write(folder.resolve("sessions.db"), bytes);

        assertRefusedAndUntouched("damaged");
    }

    @Test
    void anotherProgramsDatabaseIsRefusedAndLeftAlone() throws IOException, SQLException {
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("sessions.db"))) {
            new Sql(other).update("CREATE TABLE recipes (name TEXT)");
        }
        assertRefusedAndUntouched("another program's");
    }

    @Test
    void noEditIsAcknowledgedOnceTheFileIsGone() throws IOException {
        try (Host host = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            String id = host.create(triangle());

            Files.delete(folder.resolve("sessions.db"));

            assertFails(Code.UNAVAILABLE, "STORE_FAILED", () -> host.edit(id, set("base", 5)));
        }
    }

    @Test
    void filesAreForTheOwnerAloneEvenInAnOpenFolder() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        try (Host host = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            host.create(triangle());

            assertThat(folder.toFile().listFiles())
                    .hasSize(2)
                    .allSatisfy(file -> assertThat(
                                    PosixFilePermissions.toString(Files.getPosixFilePermissions(file.toPath())))
                            .isEqualTo("rw-------"));
        }
    }
}
