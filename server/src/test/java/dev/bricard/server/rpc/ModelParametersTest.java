package dev.bricard.server.rpc;

import static dev.bricard.server.testing.Samples.assertFails;
import static dev.bricard.server.testing.Samples.document;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Solids.assertEncloses;
import static dev.bricard.server.testing.Solids.measure;
import static dev.bricard.server.testing.Solids.model;
import static dev.bricard.server.testing.Solids.part;
import static dev.bricard.server.testing.Solids.sessionWith;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Host;
import dev.bricard.server.testing.Transport;
import dev.bricard.v1.Document;
import dev.bricard.v1.Emptiness;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A model's numbers as expressions in the parameters of sketches. */
class ModelParametersTest {
    private static final Document NUMBERS = document(
            "numbers", sketch("{'parameters': [{'name': 'w', 'value': 4}, {'name': 'h', 'expression': 'w / 2'}]}"));
    private static final String PLATE = plate("12 / w");

    @AutoClose
    private final Host host = Host.start(Transport.SOCKET, SqliteDatabase.temporary());

    /** Its height is h. */
    private static String plate(String width) {
        return "{'id': 'plate', 'box': {'min': [0, 0], 'max': [0, 0]}, 'bindings': ["
                + "{'field': 'max[0]', 'expression': '" + width + "'}, {'field': 'max[1]', 'expression': 'h'}]}";
    }

    private static String set(double w) {
        return "{'document': 'numbers', 'setValue': {'id': 'w', 'value': " + w + "}}";
    }

    private void assertVolume(String session, double expected) {
        assertEncloses(measure(host, part(session)).getVolume(), expected);
    }

    @Test
    void anEditedParameterChangesTheSolidAndUndoChangesItBack() {
        String session = sessionWith(host, model(plate("sqrt(w + 1)")), NUMBERS);
        assertVolume(session, Math.sqrt(5) * 2);

        host.edit(session, set(8));
        assertVolume(session, 3 * 4);

        host.undo(session);
        assertVolume(session, Math.sqrt(5) * 2);
    }

    @Test
    void expressionsUseParametersThatTheirOwnVariablesDoNotHide() {
        String sweep = """
                {'id': 'swept', 'sweep': {'operand': 'part', 'matrix': ['1', '0', '0', '0', '1', 'h * w'],
                                          'parameters': [{'name': 'w'}]},
                 'bindings': [{'field': 'parameters[0].max', 'expression': 'w'}]}""";
        String session = sessionWith(
                host,
                model(
                        PLATE,
                        "{'id': 'left', 'implicit': {'variables': ['x', 'y'], 'expression': 'x - w / 4'}}",
                        "{'id': 'part', 'intersection': {'operands': ['plate', 'left']}}",
                        sweep),
                NUMBERS);
        assertVolume(session, 1 * (2 + 2 * 4));

        host.edit(session, set(2));
        assertVolume(session, 0.5 * (1 + 1 * 2));
    }

    @Test
    void sumsAreExactSoBoundFacesAreFlush() {
        String session = sessionWith(
                host,
                model(
                        plate("0.1 * w - 0.1"),
                        "{'id': 'same', 'box': {'min': [0, 0], 'max': [0.3, 2]}}",
                        "{'id': 'rest', 'difference': {'operands': ['plate', 'same']}}"),
                NUMBERS);

        assertThat(measure(host, part(session)).getEmptiness()).isEqualTo(Emptiness.EMPTINESS_EMPTY);
    }

    @Test
    void aFaultInABindingIsRefusedByName() {
        Map.of(
                        plate("w + depth"), "unknown name 'depth' at position 5",
                        plate("1 / (w - 2 * h)"), "division by zero at position 5",
                        plate("1 / sin(pi)"), "no finite value",
                        plate("log(-w)"), "no finite value",
                        plate("-w"), "max above min",
                        PLATE.replace("max[0]", "max[2]"), "binds 'max[2]', which is no number of its box",
                        PLATE.replace("max[0]", "max"), "binds 'max'",
                        PLATE.replace("max[0]", "max[1]"), "twice",
                        PLATE.replace("'bindings'", "'parametersFrom': 'part', 'bindings'"), "no sketch")
                .forEach((node, words) -> assertThatThrownBy(() -> sessionWith(host, model(node), NUMBERS))
                        .hasMessageContainingAll("INVALID_ARGUMENT", "Node 'plate'", words));
    }

    @Test
    void anEditOfASketchCannotBreakAModel() {
        String session = sessionWith(host, model(PLATE), NUMBERS);

        assertThatThrownBy(() -> host.edit(session, set(0)))
                .hasMessageContainingAll("model \"part\"", "Node 'plate'", "division by zero");
        assertThat(assertFails(
                        INVALID_ARGUMENT,
                        "BAD_VALUE",
                        () -> host.edit(session, "{'document': 'numbers', 'removeParameter': 'h'}")))
                .containsEntry("id", "plate")
                .containsEntry("field", "max[1]");
        assertVolume(session, 6);

        host.edit(
                session,
                "{'document': 'numbers', 'removeParameter': 'h'}",
                "{'document': 'part', 'changeNode': " + PLATE.replace("'h'", "'w'") + "}");
        assertVolume(session, 12);
    }

    @Test
    void aNameThatTwoSketchesHaveNeedsAChoice() {
        String session = sessionWith(host, model(PLATE), NUMBERS);
        String other = "{'addDocument': {'name': 'other', 'sketch': "
                + "{'parameters': [{'name': 'w', 'value': 1}, {'name': 'h', 'value': 5}]}}}";

        assertThatThrownBy(() -> host.edit(session, other)).hasMessageContaining("both \"numbers\" and \"other\"");

        String chosen = PLATE.replace("'bindings'", "'parametersFrom': 'other', 'bindings'");
        host.edit(session, other, "{'document': 'part', 'changeNode': " + chosen + "}");
        assertVolume(session, 60);
    }
}
