package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.ROOT;
import static dev.bricard.server.testing.Samples.examplePath;
import static dev.bricard.server.testing.Solids.assertEncloses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.v1.MeasureResponse;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelCommandsTest {
    private static final String FLANGE = examplePath("models/flange").toString();
    private static final String WIPER = examplePath("models/wiper").toString();

    private static Run on(String model, String... arguments) {
        return Run.with(model.replace('\'', '"'), Map.of(), arguments);
    }

    @Test
    void theFlangeHasItsVolumeAndItsFiveTunnels() {
        Run measured = Run.of("measure", "--json", FLANGE);

        assertThat(measured.status()).isZero();
        assertThat(measured.err()).isEmpty();
        assertEncloses(
                measured.printed(MeasureResponse.newBuilder()).getVolume(),
                Math.PI * (1500 * 6 + 156 * 18 - 4 * 16 * 6));
        assertThat(Run.of("topology", FLANGE).out()).endsWith("1 piece, 5 tunnels, 0 voids (certified)\n");
        assertThat(Run.of("topology", "--node", "shadow", FLANGE).out()).endsWith("1 piece, 5 holes (certified)\n");
    }

    @Test
    void anExportedSessionGivesItsModelTheSketchesBesideIt() {
        Run run = Run.of("measure", "--json", examplePath("models/spacer").toString());

        assertEncloses(run.printed(MeasureResponse.newBuilder()).getVolume(), Math.PI * (100 - 4.2 * 4.2) * 12);
    }

    @Test
    void printedBoundsAreRoundedOutward() {
        Run run =
                on("{'nodes': [{'id': 'a', 'box': {'min': [0], 'max': [0.123456789]}}], 'root': 'a'}", "measure", "-");

        assertThat(run.out()).startsWith("standard input: length 0.1234567").contains(" to 0.1234567", "centroid");
        String[] words = run.out().split("\\s", -1);
        assertThat(0.123456789).isBetween(Double.valueOf(words[3]), Double.valueOf(words[5]));
    }

    @Test
    void theStatusSaysWhetherEachAnswerIsWhole() {
        String touching = """
                {'nodes': [{'id': 'a', 'ball': {'center': [0, 0], 'radius': 0.5}},
                           {'id': 'b', 'ball': {'center': [0.6, 0.8], 'radius': 0.5}},
                           {'id': 'both', 'union': {'operands': ['a', 'b']}}],
                 'root': 'both', 'requirements': [{'id': 'none', 'node': 'a', 'empty': true}]}""";
        Run estimate = on(touching, "topology", "-");
        assertThat(estimate.status()).isEqualTo(1);
        assertThat(estimate.out()).contains("1 piece, 0 holes (an estimate)");

        Run violated = on(touching, "requirements", "-");
        assertThat(violated.status()).isEqualTo(1);
        assertThat(violated.out()).contains("0 of 1 requirement met", "none: violated at (");
        assertThat(Run.of("requirements", WIPER).status()).isZero();

        Run refused = on("{'nodes': [{'id': 'a', 'complement': {'operand': 'a'}}]}", "topology", "--json", "-", FLANGE);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("error", "Node 'a' is made from itself"),
                        line -> assertThat(line).contains("certified"));
    }

    @Test
    void theBarIsOnStandardErrorAndIsRubbedOut() {
        Run run = Run.with("", Map.of("BRICARD_PROGRESS", "1"), "measure", "--json", "--node", "hub", WIPER);

        assertThat(run.err())
                .contains("[########################] 100% area 20")
                .endsWith("   \r")
                .doesNotContain("\n");
        assertThat(run.out().lines()).hasSize(1);
    }

    @Test
    void thePictureInTheDocsIsTheOneThatMeasureDraws(@TempDir Path folder) {
        Path picture = folder.resolve("wiper.svg");

        assertThat(Run.of("measure", WIPER, "--volume-only", "--output", picture.toString())
                        .status())
                .isZero();

        assertThat(picture)
                .as("Redraw it: ./bricard measure examples/models/wiper.json --output docs/images/wiper.svg")
                .hasSameTextualContentAs(ROOT.resolve("docs/images/wiper.svg"));
        assertThat(Run.of("measure", FLANGE, "--output", picture.toString()).err())
                .contains("only a 2D cover");
    }

    @Test
    void anIdStaysTextInThePicture() throws Exception {
        String id = "</text><script>&";
        Run run = on(
                "{'nodes': [{'id': 'ID', 'ball': {'center': [0, 0], 'radius': 1}}], 'root': 'ID'}".replace("ID", id),
                "measure",
                "-",
                "--output",
                "-");

        var svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(run.out().getBytes(UTF_8)));
        assertThat(svg.getElementsByTagName("text").item(0).getTextContent()).startsWith(id + ": area 3.");
    }
}
