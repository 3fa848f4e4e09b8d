package dev.bricard.server.store;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.bricard.server.testing.Engine;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.v1.ListSessionsRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@EnumSource(Engine.class)
@Timeout(120)
class StoreTest {
    @Parameter
    private Engine engine;

    @TempDir
    private Path folder;

    private static Entry entry(long revision, String requestId) {
        return new Entry(
                new Head(revision, 0, 0),
                requestId,
                0,
                0,
                ByteString.copyFromUtf8("change " + revision),
                ByteString.EMPTY);
    }

    @Test
    void onlyTheNextRevisionCanBeAppendedAndDeletingLeavesNoRows() {
        Database database = engine.open(folder);
        try (Store store = new Store(database)) {
            String id = "x'; DROP TABLE sessions; --";
            SessionKey key = new SessionKey("ada", id);
            store.create(key, ByteString.EMPTY, entry(1, ""));

            assertThat(store.append(id, ByteString.EMPTY, entry(3, ""))).isFalse();
            assertThat(store.append(id, ByteString.EMPTY, entry(2, ""))).isTrue();
            assertThat(store.append(id, ByteString.EMPTY, entry(2, ""))).isFalse();
            store.compact(id, 2, ByteString.copyFromUtf8("both"), 1);
            store.compact(id, 1, ByteString.copyFromUtf8("late"), 0);
            assertThat(store.history(key).orElseThrow().changes()).containsExactly(ByteString.copyFromUtf8("both"));
            assertThat(store.history(new SessionKey("bo", id))).isEmpty();
            assertThat(store.revisions(List.of(id, "other"))).isEqualTo(Map.of(id, 2L));

            assertThat(store.delete(id, 1)).isFalse();
            assertThat(store.delete(id, 2)).isTrue();
            List<Integer> left = database.transaction(
                    sql -> sql.all(row -> 1, "SELECT 1 FROM changes UNION SELECT 1 FROM snapshots"));
            assertThat(left).isEmpty();
        }
    }

    @Test
    void ofManyWritersOfOneRevisionExactlyOneWins() throws InterruptedException, ExecutionException {
        ExecutorService threads = Executors.newFixedThreadPool(6);
        try (Store store = new Store(engine.open(folder))) {
            for (int round = 0; round < 10; round++) {
                String request = "create " + round;
                Set<String> made = new HashSet<>();
                Callable<String> create = () -> store.create(
                        new SessionKey("ada", UUID.randomUUID().toString()), ByteString.EMPTY, entry(1, request));
                for (Future<String> id : threads.invokeAll(Collections.nCopies(6, create))) {
                    made.add(id.get());
                }
                assertThat(made).hasSize(1);

                Callable<Boolean> append = () -> store.append(made.iterator().next(), ByteString.EMPTY, entry(2, ""));
                assertThat(threads.invokeAll(Collections.nCopies(6, append)))
                        .extracting(Future::get)
                        .containsOnlyOnce(true);
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void anyTextCanBeAKey() {
        String wide = new Random(1)
                .ints(1000, 0x4E00, 0x9FFF)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        try (Store store = new Store(engine.open(folder))) {
            for (String text : List.of("a\0b", "a\0c", wide, wide + "!")) {
                SessionKey key = new SessionKey(text, UUID.randomUUID().toString());
                assertThat(store.create(key, ByteString.EMPTY, entry(1, text))).isEqualTo(key.id());
                assertThat(store.createdBy(text, text)).contains(key.id());
                assertThat(store.entryOfRequest(key.id(), text)).isPresent();
                assertThat(store.revision(new SessionKey(text, text))).isEmpty();
                assertThat(store.count(text)).isOne();
            }
        }
    }

    static IntStream versions() {
        return IntStream.rangeClosed(1, Schema.LATEST);
    }

    @ParameterizedTest
    @MethodSource("versions")
    void aStoreOfEveryVersionKeepsItsSessionsRetriesAndHistory(int version) throws IOException, SQLException {
        try (Connection connection = engine.connect(folder)) {
            for (String line : Files.readAllLines(Path.of("src/test/resources/stores/version-" + version + ".sql"))) {
                if (!line.startsWith("--")) {
                    new Sql(connection).update(engine == Engine.SQLITE ? line : line.replace("X'", "'\\x"));
                }
            }
        }

        try (Host host = Host.start(Transport.IN_PROCESS, engine.open(folder))) {
            String id = host.sessions()
                    .listSessions(ListSessionsRequest.getDefaultInstance())
                    .getSessions(0)
                    .getId();
            assertAt(host.sketch(id).getEntitiesList(), "q", 11, 0);
            assertThat(host.sessions()
                            .edit(batch(id, set("gap", 11))
                                    .setRequestId("to 11")
                                    .build())
                            .getRevision())
                    .isEqualTo(2);
            host.redo(id);
            assertAt(host.sketch(id).getEntitiesList(), "q", 12, 0);
            assertThat(host.edit(id, set("gap", 13)).getRevision()).isEqualTo(6);
        }
    }

    @Test
    void aStoreThatALaterReleaseHasTakenOverFailsItsCheckAndIsNotOpenedAgain() {
        Database database = engine.open(folder);
        try (Store store = new Store(database)) {
            store.check();
            database.transaction(sql -> sql.update("INSERT INTO schema_version VALUES (999)"));

            assertThatThrownBy(store::check).isInstanceOf(StoreException.class).hasMessageContaining("version 999");
        }
        assertThatThrownBy(() -> engine.open(folder))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("version 999");
    }
}
