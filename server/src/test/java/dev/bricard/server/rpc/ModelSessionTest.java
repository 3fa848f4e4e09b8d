package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.triangle;
import static dev.bricard.server.testing.Solids.assertEncloses;
import static dev.bricard.server.testing.Solids.measure;
import static dev.bricard.server.testing.Solids.model;
import static dev.bricard.server.testing.Solids.part;
import static dev.bricard.server.testing.Solids.sessionWith;
import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.v1.Document;
import dev.bricard.v1.Model;
import dev.bricard.v1.ModelChange;
import dev.bricard.v1.Node;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models as documents: edits, undo, storage, and their links to sketches. */
class ModelSessionTest {
    private static final String PLATE = "{'id': 'plate', 'box': {'min': [0, 0], 'max': [4, 2]}}";
    private static final String HOLE = "{'id': 'hole', 'ball': {'center': [1, 1], 'radius': 0.5}}";
    private static final String DRILLED = "{'id': 'drilled', 'difference': {'operands': ['plate', 'hole']}}";
    private static final Model PRISM = model(
            "{'id': 'base', 'profile': {'sketch': 'main'}}",
            "{'id': 'prism', 'extrusion': {'operand': 'base', 'max': 2}}");

    @AutoClose
    private final Host host = Host.start(Transport.SOCKET, SqliteDatabase.temporary());

    /** The 3-4-5 triangle with all its sides drawn. */
    private static Document outline() {
        Sketch sides = sketch("""
                {'entities': [{'id': 'bc', 'segment': {'start': 'b', 'end': 'c'}},
                              {'id': 'ca', 'segment': {'start': 'c', 'end': 'a'}}]}""");
        return document("main", triangle().toBuilder().mergeFrom(sides).build());
    }

    private Model stored(String session) {
        return host.get(session).getDocuments(0).getModel();
    }

    private void assertVolume(String session, double expected) {
        assertEncloses(measure(host, part(session)).getVolume(), expected);
    }

    @Test
    void anEditIsAnsweredWithWhatChangedAndSeenByTheNextQuery() {
        String session = sessionWith(host, model(PLATE));

        ModelChange change = host.edit(
                        session, "{'addNode': " + DRILLED + "}", "{'addNode': " + HOLE + "}", "{'setRoot': 'drilled'}")
                .getChange()
                .getDocuments(0)
                .getModel();

        assertThat(change.getNodesList()).map(Node::getId).containsExactly("drilled", "hole");
        assertThat(change.getRoot()).isEqualTo("drilled");
        assertVolume(session, 8 - Math.PI / 4);
        host.edit(session, "{'setBounds': {'min': [2, 0], 'max': [9, 9]}}");
        assertVolume(session, 4);
        assertThat(measure(host, part(session)).getProgress().getRevision()).isEqualTo(3);
    }

    @Test
    void undoAndRedoRestoreTheModelInItsOrder() {
        Model first = model(HOLE, PLATE, DRILLED);
        String session = sessionWith(host, first);
        host.edit(
                session,
                "{'removeNode': 'hole'}",
                "{'changeNode': {'id': 'drilled', 'offset': {'operand': 'plate', 'distance': -0.5}}}",
                "{'addRequirement': {'id': 'remains', 'node': 'drilled'}}",
                "{'setBounds': {'min': [0, 0], 'max': [9, 9]}}");
        Model second = stored(session);
        assertVolume(session, 3);

        host.undo(session);
        assertThat(stored(session)).isEqualTo(first);
        host.redo(session);
        assertThat(stored(session)).isEqualTo(second);
        host.edit(session, "{'removeRequirement': 'remains'}", "{'setBounds': {}}");
        assertThat(stored(session))
                .isEqualTo(second.toBuilder().clearRequirements().clearBounds().build());
    }

    @Test
    void aModelAndItsHistoryOutliveTheDaemon(@TempDir Path folder) {
        String session;
        Session before;
        try (Host first = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            session = sessionWith(first, PRISM, outline());
            first.edit(session, "{'document': 'part', 'setRoot': 'base'}");
            before = first.get(session);
        }
        try (Host second = Host.start(Transport.IN_PROCESS, SqliteDatabase.in(folder))) {
            assertThat(second.get(session)).isEqualTo(before);
            second.undo(session);
            assertEncloses(measure(second, part(session)).getVolume(), 12);
        }
    }

    @Test
    void aBatchThatLeavesNoSoundModelIsRefusedByNameAndChangesNothing() {
        Model model = model(PLATE, HOLE, DRILLED);
        String session = sessionWith(host, model);
        Map.of(
                        "{'changeNode': {'id': 'plate', 'complement': {'operand': 'drilled'}}}",
                        "BAD_OPERANDS plate",
                        "{'addNode': {'id': 'n', 'union': {'operands': ['plate', 'nobody']}}}",
                        "UNKNOWN_ID n",
                        "{'changeNode': {'id': 'hole', 'ball': {'center': [0], 'radius': 1}}}",
                        "BAD_OPERANDS drilled",
                        "{'addNode': {'id': 'n', 'implicit': {'variables': ['x'], 'expression': 'x-k'}}}",
                        "BAD_VALUE n",
                        "{'addNode': {'id': 'n', 'profile': {'sketch': 'part'}}}",
                        "UNKNOWN_ID n",
                        "{'addNode': {'id': 'n'}}",
                        "BAD_VALUE n",
                        "{'addNode': " + HOLE + "}",
                        "DUPLICATE_ID hole",
                        "{'removeNode': 'nobody'}",
                        "UNKNOWN_ID nobody",
                        "{'addRequirement': {'id': 'r', 'node': 'nobody'}}",
                        "UNKNOWN_ID r",
                        "{'document': 'part', 'removeConstraint': 'c'}",
                        "BAD_VALUE part")
                .forEach((edit, expected) -> assertThat(assertFails(
                                INVALID_ARGUMENT, expected.split(" ", 2)[0], () -> host.edit(session, edit)))
                        .as(edit)
                        .containsEntry("id", expected.split(" ", 2)[1]));
        for (String used : new String[] {"hole", "drilled"}) {
            assertThat(assertFails(
                            FAILED_PRECONDITION, "IN_USE", () -> host.edit(session, "{'removeNode': '" + used + "'}")))
                    .containsEntry("id", used);
        }
        assertThat(stored(session)).isEqualTo(model);
        assertThat(host.get(session).getRevision()).isEqualTo(1);
    }

    @Test
    void anEditedDimensionChangesTheSolid() {
        String session = sessionWith(host, PRISM, outline());
        assertVolume(session, 12);

        host.edit(
                session,
                "{'document': 'main', 'setValue': {'id': 'base', 'value': 5}}",
                "{'document': 'main', 'setValue': {'id': 'rise', 'value': 6}}");

        // Heron's formula, for sides of 5, 6 and 5.
        assertVolume(session, 2 * Math.sqrt(8 * 3 * 2 * 3));
    }

    @Test
    void aSketchMayBeOpenWhileItIsDrawnButCannotGoWhileItIsUsed() {
        String session = sessionWith(host, PRISM, outline());
        assertFails(FAILED_PRECONDITION, "IN_USE", () -> host.edit(session, "{'removeDocument': 'main'}"));

        host.edit(session, "{'document': 'main', 'removeEntity': {'id': 'ab', 'cascade': true}}");

        assertThatThrownBy(() -> measure(host, part(session))).hasMessageContainingAll("'base'", "\"main\"", "is open");
    }
}
