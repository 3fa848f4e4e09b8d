package dev.bricard.server.session;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.kernel.work.Budget;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.store.Database;
import dev.bricard.server.store.Entry;
import dev.bricard.server.store.SessionKey;
import dev.bricard.server.store.Store;
import dev.bricard.server.testing.Engine;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Mirror;
import dev.bricard.server.testing.Transport;
import dev.bricard.server.wire.Limits;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.Constraint;
import dev.bricard.v1.CreateSessionRequest;
import dev.bricard.v1.Document;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import dev.bricard.v1.UndoRequest;
import dev.bricard.v1.WatchRequest;
import io.grpc.Status.Code;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is stored, against a plain model: stacks of whole sessions. */
@ParameterizedClass
@EnumSource(Engine.class)
@Timeout(120)
class HistoryTest {
    @TempDir
    private Path folder;

    @Parameter
    private Engine engine;

    private Host restart() {
        return Host.start(Transport.IN_PROCESS, engine.open(folder));
    }

    private static Sessions sessionsIn(Store store) {
        return new Sessions(store, Quotas.USUAL, () -> Tokens.LOCAL, Runnable::run);
    }

    private static List<Document> contents(Host host, String id) {
        return host.get(id).getDocumentsList().stream()
                .map(each -> each.toBuilder().clearDiagnosis().build())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void randomEditsUndosAndRedosSurviveRestarts(int seed) {
        Random random = new Random(seed);
        Deque<List<Document>> undo = new ArrayDeque<>();
        Deque<List<Document>> redo = new ArrayDeque<>();
        Mirror mirror = new Mirror();
        String id;
        List<Document> now;
        try (Host host = restart()) {
            id = host.create(pairs(4));
            mirror.merge(host.get(id));
            now = contents(host, id);
        }
        for (int life = 0; life < 6; life++) {
            try (Host host = restart()) {
                assertThat(contents(host, id)).isEqualTo(now);
                for (int step = 0; step < 25; step++) {
                    int choice = random.nextInt(5);
                    if (choice < 2 && !undo.isEmpty()) {
                        mirror.apply(host.undo(id));
                        redo.push(now);
                        assertThat(contents(host, id)).isEqualTo(undo.pop());
                    } else if (choice == 2 && !redo.isEmpty()) {
                        mirror.apply(host.redo(id));
                        undo.push(now);
                        assertThat(contents(host, id)).isEqualTo(redo.pop());
                    } else {
                        mirror.apply(host.sessions()
                                .edit(batch(id, anyEdit(random, now))
                                        .setKeepUnsolved(true)
                                        .build())
                                .getChange());
                        undo.push(now);
                        redo.clear();
                    }
                    now = contents(host, id);
                    Session session = host.get(id);
                    mirror.assertMatches(session);
                    assertThat(List.of(session.getCanUndo(), session.getCanRedo()))
                            .containsExactly(!undo.isEmpty(), !redo.isEmpty());
                }
            }
        }
    }

    private static String anyEdit(Random random, List<Document> documents) {
        String fresh = "'n" + random.nextInt(1 << 30) + "'";
        String name = "'d" + random.nextInt(1 << 30) + "'";
        String addition = "{'addDocument': {'name': %s, 'sketch': " + JsonWriter.line(pairs(3)) + "}}";
        if (documents.isEmpty()) {
            return addition.formatted(name);
        }
        Document document = documents.get(random.nextInt(documents.size()));
        String quoted = "'" + document.getName() + "'";
        Sketch sketch = document.getSketch();
        if (sketch.getConstraintsCount() == 0) {
            return "{'removeDocument': " + quoted + "}";
        }
        String point = "'"
                + sketch.getEntities(random.nextInt(sketch.getEntitiesCount())).getId() + "'";
        Constraint constraint = sketch.getConstraints(random.nextInt(sketch.getConstraintsCount()));
        String step = "{'document': " + quoted + ", ";
        return switch (random.nextInt(10)) {
            case 0 -> addition.formatted(name);
            case 1 ->
                "{'removeDocument': " + quoted + "}" + (random.nextBoolean() ? "" : ", " + addition.formatted(quoted));
            case 2 -> step + "'removeEntity': {'id': " + point + ", 'cascade': true}}";
            case 3 -> step + "'addEntity': {'id': " + fresh + ", 'point': {'x': " + random.nextDouble() + "}}}";
            case 4, 5 -> step + "'addConstraint': {'id': " + fresh + ", 'fixed': {'entities': [" + point + "]}}}";
            case 6 ->
                step + "'suppress': {'id': '" + constraint.getId() + "', 'suppressed': " + !constraint.getSuppressed()
                        + "}}";
            default ->
                constraint.hasDistance()
                        ? step + "'setValue': {'id': '" + constraint.getId() + "', 'value': "
                                + (5 + 10 * random.nextDouble()) + "}}"
                        : step + "'removeConstraint': '" + constraint.getId() + "'}";
        };
    }

    @Test
    void aRetryIsRecognisedAfterARestart() {
        EditRequest request;
        EditResponse first;
        try (Host host = restart()) {
            request = batch(host.create(triangle()), set("base", 5))
                    .setRequestId("r")
                    .setExpectedRevision(1)
                    .build();
            first = host.sessions().edit(request);
        }
        try (Host host = restart()) {
            assertThat(host.sessions().edit(request)).isEqualTo(first);
        }
    }

    @Test
    void anEditStoresAsMuchInALargeSketchAsInASmallOne() {
        try (Store store = new Store(engine.open(folder))) {
            Sessions sessions = sessionsIn(store);
            List<Integer> sizes = new ArrayList<>();
            for (int count : List.of(100, 3000)) {
                String id = create(sessions, pairs(count));
                sessions.edit(batch(id, set("gap7", 12)).build(), Budget.unlimited());
                Entry entry = store.entry(id, 2).orElseThrow();
                sizes.add(entry.forward().size() + entry.inverse().size());
            }
            assertThat(sizes).allMatch(size -> size < 400);
        }
    }

    private static String create(Sessions sessions, Sketch sketch) {
        return sessions.create(
                        CreateSessionRequest.newBuilder()
                                .addDocuments(document("main", sketch))
                                .build(),
                        Budget.unlimited())
                .getSession();
    }

    @Test
    void aLongHistoryIsFoldedIntoASnapshotAndItsStartForgotten() {
        try (Store store = new Store(engine.open(folder))) {
            Sessions sessions = sessionsIn(store);
            String id = create(sessions, pairs(3));
            int edits = Revisions.KEPT_REVISIONS + 300;
            for (int i = 0; i < edits; i++) {
                sessions.edit(
                        batch(id, set("gap0", 11 + i % 7), set("gap1", 11 + i % 5), set("gap2", 11 + i % 3))
                                .build(),
                        Budget.unlimited());
            }

            assertThat(store.entry(id, 2)).isEmpty();
            assertThat(store.history(new SessionKey(Tokens.LOCAL, id))
                            .orElseThrow()
                            .changes())
                    .hasSizeLessThan(edits);
            Sessions reloaded = sessionsIn(store);
            assertThat(reloaded.snapshot(id)).isEqualTo(sessions.snapshot(id));
            try (Watch late = reloaded.watch(
                    WatchRequest.newBuilder().setSession(id).setAfterRevision(1).build(), () -> {})) {
                assertThat(late.poll().orElseThrow().getSnapshot()).isEqualTo(sessions.snapshot(id));
            }
            int undone = 0;
            while (reloaded.snapshot(id).getCanUndo()) {
                reloaded.undo(UndoRequest.newBuilder().setSession(id).build(), Budget.unlimited());
                undone++;
            }
            assertThat(undone).isEqualTo(Limits.UNDO_DEPTH);
        }
    }

    @Test
    void anEditThatCannotBeStoredIsNotApplied() {
        FailingDatabase database = new FailingDatabase(engine.open(folder));
        try (Host host = Host.start(Transport.IN_PROCESS, database)) {
            String id = host.create(triangle());
            Session before = host.get(id);

            database.failing.set(true);
            assertFails(Code.UNAVAILABLE, "STORE_FAILED", () -> host.edit(id, set("base", 5)));
            database.failing.set(false);

            assertThat(host.get(id)).isEqualTo(before);
            assertThat(host.edit(id, set("base", 5)).getRevision()).isEqualTo(2);
        }
    }

    /** A real database whose transactions can be made to fail just before they commit. */
    private static final class FailingDatabase implements Database {
        private final Database real;
        private final AtomicBoolean failing = new AtomicBoolean();

        FailingDatabase(Database real) {
            this.real = real;
        }

        @Override
        public boolean isShared() {
            return real.isShared();
        }

        @Override
        public <T> T transaction(Work<T> work) {
            return real.transaction(sql -> {
                T result = work.run(sql);
                if (failing.get()) {
                    throw new SQLException("the disk is full");
                }
                return result;
            });
        }

        @Override
        public void close() {
            real.close();
        }
    }
}
