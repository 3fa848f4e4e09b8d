package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.json;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.stored;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Inbox;
import dev.bricard.server.testing.Transport;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.DragRequest;
import dev.bricard.v1.DragResponse;
import dev.bricard.v1.DragStart;
import dev.bricard.v1.SketchServiceGrpc;
import io.grpc.Status.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ReplayTest {
    @TempDir
    private Path folder;

    private Host recording() throws IOException {
        Daemon daemon = new Daemon(SqliteDatabase.in(folder), Quotas.USUAL);
        daemon.record(folder.resolve("journals"));
        return Host.start(Transport.SOCKET, daemon);
    }

    private Path journal(String session) {
        return folder.resolve("journals").resolve(session + ".jsonl");
    }

    /** The drag sends frames faster than they are solved, and where it ends depends on which are skipped. */
    private static void work(Host host, String id) {
        long revision = host.edit(id, set("gap0", 12)).getRevision();
        assertFails(Code.INVALID_ARGUMENT, "UNKNOWN_ID", () -> host.edit(id, set("none", 1)));
        var drag = new Inbox<DragRequest, DragResponse>();
        SketchServiceGrpc.newStub(host.channel()).drag(drag);
        drag.send(DragRequest.newBuilder()
                .setStart(json("{'grips': [{'entity': 'q0'}]}", DragStart.newBuilder())
                        .setSource(stored(id)))
                .build());
        for (int i = 0; i < 100; i++) {
            drag.send(json(
                            "{'frame': {'targets': [{'place': {'x': " + i % 17 + ", 'y': " + i % 13 + "}}]}}",
                            DragRequest.newBuilder())
                    .build());
        }
        drag.send(json("{'end': {}}", DragRequest.newBuilder()).build());
        assertThat(Stream.generate(drag::poll).takeWhile(Optional::isPresent).toList())
                .last()
                .matches(last -> last.orElseThrow().hasEnded());
        host.sessions()
                .edit(batch(id, set("gap1", 7))
                        .setExpectedRevision(revision + 1)
                        .setRequestId("r")
                        .build());
        host.undo(id);
        host.get(id);
    }

    @Test
    void aJournalGivesTheSameAnswersAgainAndAChangedOneIsFoundOut() throws IOException {
        String id;
        try (Host host = recording()) {
            id = host.create(pairs(2));
            work(host, id);
            assertFails(Code.NOT_FOUND, "SESSION_NOT_FOUND", () -> host.undo("../escape"));
        }

        assertThat(folder.resolve("journals").toFile().list()).containsExactly(id + ".jsonl");
        assertThat(folder.resolve("escape.jsonl")).doesNotExist();
        assertThat(Run.of("replay", journal(id).toString()).out()).contains("Replayed 7 calls", "as recorded");

        Run changed = Run.with(
                Files.readString(journal(id)).replaceFirst("\"value\":7.0", "\"value\":8.0"), Map.of(), "replay", "-");
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).contains("SessionService/Edit", "recorded:", "replayed:");
    }

    @Test
    void aSessionThatIsOlderThanItsJournalStartsFromASnapshot() throws IOException {
        String id;
        try (Host host = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            id = host.create(pairs(2));
            host.edit(id, set("gap0", 11));
        }
        try (Host host = recording()) {
            work(host, id);
        }

        assertThat(Run.of("replay", journal(id).toString()).out()).contains("Replayed 6 calls", "as recorded");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                                              | no session
            {"call": "1", "met                                                              | line 1
            {"call": "1", "method": "Nothing/Much", "request": {}}                          | Nothing/Much
            {"call": "1", "method": "bricard.v1.SessionService/Edit", "request": {"x": 1}}  | cannot read
            """)
    void aFileThatIsNoJournalIsRefused(String text, String cause) {
        Run run = Run.with(text, Map.of(), "replay", "-");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }
}
