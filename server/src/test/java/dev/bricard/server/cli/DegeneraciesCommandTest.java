package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.examplePath;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.v1.DegeneracyReport;
import org.junit.jupiter.api.Test;

class DegeneraciesCommandTest {
    private static final String HEXAHEDRON = examplePath("hexahedron").toString();

    @Test
    void aPersonGetsSentences() {
        Run run = Run.of("degeneracies", HEXAHEDRON);

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .containsExactly(
                        HEXAHEDRON + ": 1 degenerate position, 0 implied incidences",
                        "  If a, b, c, d, e, f, g and h lie in one plane, the six faces hold by themselves, and the"
                                + " figure gains one more freedom. The dimensions allow this.");
    }

    @Test
    void aSearchThatIsCutShortExitsWithOne() {
        Run run = Run.of("degeneracies", "--json", "--time-limit", "1e-9", HEXAHEDRON);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.printed(DegeneracyReport.newBuilder()).getComplete()).isFalse();
    }
}
