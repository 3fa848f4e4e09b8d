package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.examplePath;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConstrainCommandTest {
    @Test
    void aRoughDrawingIsWrittenBackFullyConstrained(@TempDir Path folder) {
        String plate = folder.resolve("plate.json").toString();

        Run run =
                Run.of("constrain", examplePath("rough-plate").toString(), "--distance=1", "--degrees=3", "-o", plate);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("leaving no freedom", "equal: boltRight boltLeft");
        assertThat(Run.of("solve", plate).out())
                .contains("solved, fully constrained")
                .doesNotContain("Redundant");
        assertThat(Run.of("constrain", plate).out()).contains("0 constraints proposed", "Nothing moves.");
    }
}
