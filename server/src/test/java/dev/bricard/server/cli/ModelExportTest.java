package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.v1.ExportResponse;
import dev.bricard.v1.MeshSummary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelExportTest {
    private static final String LATCH = ROOT.resolve("examples/latch.json").toString();

    @TempDir
    private Path folder;

    private Run export(String file, String output, String options) {
        return Run.of(Stream.concat(
                        Stream.of("export", file, "-o", folder.resolve(output).toString()),
                        Stream.of(options.split(" ")))
                .toArray(String[]::new));
    }

    @Test
    void theLatchClearsItsPostAndItsLeverHasThreeHoles() {
        assertThat(Run.of("requirements", LATCH).status()).isZero();

        Run run = export(LATCH, "lever.STL", "--node lever --json");

        MeshSummary mesh = run.printed(ExportResponse.newBuilder()).getMesh();
        assertThat(run.status()).isZero();
        assertThat(mesh.getBettiList()).containsExactly(1, 3, 0);
        assertThat(folder.resolve("lever.STL")).hasSize(84 + 50L * mesh.getTriangleCount());
    }

    @Test
    void anEmptyResultIsWrittenWithAWarning() {
        Run run = export(LATCH, "above.svg", "--section 40");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("The file is empty");
        assertThat(folder.resolve("above.svg")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            latch  | old.stl | --time-limit 0.05    | time
            latch  | old.stl | --shadow             | SVG, DXF or GeoJSON
            latch  | old.dxf | --node lever         | section
            latch  | old.dxf | --shadow --slices 1  | exactly one
            gasket | old.dxf | --shadow             | no model
            gasket | old.obj | --unit mm            | not a model
            """)
    void aFailureLeavesTheOldFileAndNoOther(String example, String output, String options, String cause)
            throws IOException {
        Path old = Files.writeString(folder.resolve(output), "before");

        Run run = export(ROOT.resolve("examples/" + example + ".json").toString(), output, options);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
        assertThat(old).hasContent("before");
        assertThat(folder.toFile().list()).containsExactly(output);
    }
}
