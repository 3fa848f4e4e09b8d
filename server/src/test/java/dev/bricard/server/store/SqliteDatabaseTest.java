package dev.bricard.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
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
    void onlyTheNextRevisionCanBeAppendedAndDeletingLeavesNoRows() {
        SqliteDatabase database = SqliteDatabase.in(folder);
        try (Store store = new Store(database)) {
            String id = "x'; DROP TABLE sessions; --";
            store.create(id, ByteString.EMPTY, entry(1));

            assertThat(store.append(id, ByteString.EMPTY, entry(3))).isFalse();
            assertThat(store.append(id, ByteString.EMPTY, entry(2))).isTrue();
            assertThat(store.append(id, ByteString.EMPTY, entry(2))).isFalse();
            store.compact(id, 2, ByteString.copyFromUtf8("both"), 1);
            store.compact(id, 1, ByteString.copyFromUtf8("late"), 0);
            assertThat(store.history(id).orElseThrow().changes()).containsExactly(ByteString.copyFromUtf8("both"));

            assertThat(store.delete(id)).isTrue();
            List<Integer> left = database.transaction(
                    sql -> sql.all(row -> 1, "SELECT 1 FROM changes UNION SELECT 1 FROM snapshots"));
            assertThat(left).isEmpty();
        }
    }

    private static Entry entry(long revision) {
        return new Entry(
                new Head(revision, 0, 0), "", 0, 0, ByteString.copyFromUtf8("change " + revision), ByteString.EMPTY);
    }
}
