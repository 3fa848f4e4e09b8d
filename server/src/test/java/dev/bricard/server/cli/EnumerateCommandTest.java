package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.examplePath;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.v1.Enumeration;
import dev.bricard.v1.SketchSolution;
import java.io.ByteArrayInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;

class EnumerateCommandTest {
    private static final String CIRCLES = examplePath("three-circles").toString();

    @Test
    void jsonHoldsTheSolutionsNearestFirst() {
        Run run = Run.of("enumerate", "--json", "--progress", CIRCLES);
        Enumeration result = run.printed(Enumeration.newBuilder()).build();

        assertThat(run.status()).isZero();
        assertThat(result.getSolutionsList().stream()
                        .map(SketchSolution::getDistance)
                        .toList())
                .hasSize(8)
                .isSorted();
        assertThat(result.getComplete()).isTrue();
        assertThat(run.err()).contains("% ", "found");
    }

    @Test
    void theContactSheetIsWellFormedAndHasEverySolution() throws Exception {
        Run run = Run.of("enumerate", CIRCLES, "--output", "-");

        var sheet = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(run.out().getBytes(UTF_8)));
        assertThat(sheet.getElementsByTagName("text").getLength()).isEqualTo(8 + 1);
        assertThat(run.err()).contains("8 solutions of 8 complex, all certified");
    }

    @Test
    void thePlanIsInSentencesAndALooseSketchIsUnfinished() {
        Run loose = Run.of("enumerate", examplePath("bracket").toString());

        assertThat(Run.of("enumerate", "--plan", CIRCLES).out()).contains("Find o and the radius of ring from");
        assertThat(loose.status()).isEqualTo(1);
        assertThat(loose.out()).contains("freedoms left", "Loose: ");
    }
}
