package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.pendulum;
import static dev.bricard.server.testing.Samples.sketch;
import static dev.bricard.server.testing.Samples.triangle;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.google.protobuf.Message;
import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.json.JsonReader;
import dev.bricard.server.json.JsonWriter;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.Session;
import dev.bricard.v1.Sketch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class CommandLineTest {
    @TempDir
    private Path folder;

    private String save(String name, Message message) throws IOException {
        return Files.writeString(folder.resolve(name), JsonWriter.file(message)).toString();
    }

    private static Sketch impossible() {
        Sketch.Builder sketch = triangle().toBuilder();
        sketch.getConstraintsBuilder(4).getDistanceBuilder().setValue(50);
        return sketch.build();
    }

    @Test
    void aPersonGetsASummaryInWords() throws IOException {
        String file = save("arm.json", pendulum());

        Run run = Run.of("solve", file);

        assertThat(run.status()).isZero();
        assertThat(run.out().lines())
                .containsExactly(
                        file + ": solved, with 1 degree of freedom (3 entities, 3 constraints)",
                        "  Free to move: tip, bar",
                        "  Measured: swing = 0 (0°)");
    }

    @Test
    void aProgramGetsOneLineForEachFileAndTheWorstStatus() throws IOException {
        String good = save("good.json", triangle());
        String unsolved = save("unsolved.json", impossible());

        Run run = Run.of("solve", "--json", "missing.json", good, folder.toString(), unsolved);

        assertThat(run.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .isEqualTo(
                                        "{\"error\":{\"message\":\"missing.json: Cannot read it: no such file or folder.\"}}"),
                        line -> assertThat(line).startsWith("{\"status\":\"SOLVE_STATUS_SOLVED\""),
                        line -> assertThat(line).startsWith("{\"error\""),
                        line -> assertThat(line).startsWith("{\"status\":\"SOLVE_STATUS_CONFLICTING\""));
        assertThat(run.status()).isEqualTo(2);
        assertThat(Run.of("solve", unsolved, good).status()).isEqualTo(1);
    }

    @Test
    void aDimensionIsSetAndTheSketchPipedThrough() {
        Sketch driven = pendulum().toBuilder()
                .setConstraints(2, pendulum().getConstraints(2).toBuilder().clearReference())
                .build();

        Run run = Run.with(
                JsonWriter.line(driven),
                Map.of(),
                "solve",
                "-",
                "--set",
                "reach=2",
                "--set",
                "swing=30deg",
                "--output",
                "-");

        assertAt(run.printed(Sketch.newBuilder()).getEntitiesList(), "tip", Math.sqrt(3), 1);
        assertThat(run.err()).startsWith("standard input: solved, fully constrained");
    }

    @Test
    void aFileIsOverwrittenOnlyByASolvedSketch() throws IOException {
        String file = save("wedge.json", triangle());

        Run refused = Run.of("solve", file, "--set", "slope=9", "--output", file);
        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.out()).contains("Limit: slope can go as far as ", "Nothing was written");
        assertThat(Path.of(file)).hasContent(JsonWriter.file(triangle()));

        assertThat(Run.of("solve", file, "--set", "rise=5", "--set", "base=6", "--output", file)
                        .status())
                .isZero();
        assertAt(
                JsonReader.read(Files.readAllBytes(Path.of(file)), Sketch.newBuilder())
                        .getEntitiesList(),
                "c",
                3,
                4);
        assertThat(folder.toFile().list()).containsExactly("wedge.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve FILE --set nothing=1            | nothing
            solve FILE --set base=-1              | base
            solve FILE --set base=1,5             | is not an id, = and a number
            solve FILE FILE --output x.json       | --output takes the answer for one file
            solve FILE --output FILE/x.json       | Cannot write
            solve FILE --jsn                      | --json
            solve FILE --server nowhere           | HOST:PORT
            solve                                 | FILE
            slove                                 | solve
            export FILE --output x.doc            | .svg
            serve --port 70000                    | 70000
            session list --data FILE --server a:1 | not both
            session import FILE --data FILE       | it is a file
            """)
    void aMistakeIsNamed(String arguments, String cause) throws IOException {
        String file = save("wedge.json", triangle());

        Run run = Run.of(Stream.of(arguments.split(" ", -1))
                .map(word -> word.replace("FILE", file))
                .toArray(String[]::new));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(cause);
    }

    @Test
    void anIdCannotSteerTheTerminal() {
        Run run = Run.with("{\"entities\": [{\"id\": \"a\\u001b[2J\\nb\", \"point\": {}}]}", Map.of(), "solve", "-");

        assertThat(run.out()).contains("Free to move: a\\u001b[2J\\u000ab");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "solve --help", "export --help", "serve --help", "session --help"})
    void helpHasExamples(String arguments) {
        Run run = Run.of(arguments.split(" ", -1));

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Usage: bricard", "Examples:");
    }

    @Test
    void aPictureIsWrittenEvenOfAConflictButNotOfABadFile() throws IOException {
        Path picture = folder.resolve("out.SVG");

        Run conflict = Run.of("export", save("unsolved.json", impossible()), "--output", picture.toString());
        assertThat(conflict.status()).isEqualTo(1);
        assertThat(conflict.err()).contains("not solved");
        String drawn = Files.readString(picture);
        assertThat(drawn).startsWith("<svg").contains("constraint conflicting");

        String bad = save("bad.json", triangle().toBuilder().removeEntities(0).build());
        assertThat(Run.of("export", bad, "--output", picture.toString()).err()).startsWith(bad + ": ");
        assertThat(picture).hasContent(drawn);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.SVG", "unsolved.json", "bad.json");
    }

    @Test
    void onlyAnImportMakesTheDataFolder() throws IOException {
        Map<String, String> environment =
                Map.of("XDG_DATA_HOME", folder.resolve("data").toString());
        String file = save("wedge.json", triangle());

        Run.with("", environment, "solve", file);
        Run.with(
                "",
                environment,
                "export",
                file,
                "--output",
                folder.resolve("wedge.svg").toString());
        assertThat(Run.with("", environment, "session", "list").out()).contains("no sessions");
        assertThat(folder.resolve("data")).doesNotExist();

        Run.with("", environment, "session", "import", file);
        assertThat(folder.resolve("data/bricard/sessions.db")).exists();
        assertThat(Run.with("", environment, "session", "list").out()).contains("wedge");
    }

    @Test
    void aSessionOnARunningDaemonIsImportedExportedAndDeleted() throws IOException {
        try (Daemon daemon = new Daemon(SqliteDatabase.temporary(), Quotas.USUAL)) {
            String address = daemon.listen(Endpoint.loopback(Tokens.local("secret")));
            Map<String, String> environment = Map.of("BRICARD_SERVER", address, "BRICARD_TOKEN", "secret");
            Function<String, Run> session =
                    words -> Run.with("", environment, ("session " + words + " --json").split(" ", -1));
            UnaryOperator<String> imported = file -> JsonParser.parseString(
                            session.apply("import " + file).out())
                    .getAsJsonObject()
                    .get("session")
                    .getAsString();

            String first = imported.apply(save("wedge.json", triangle()));
            Session.Builder saved = session.apply("export " + first).printed(Session.newBuilder());
            String second = imported.apply(save("saved.json", saved.build()));

            assertAt(saved.getDocuments(0).getSketch().getEntitiesList(), "c", 4, 3);
            assertThat(session.apply("export " + second)
                            .printed(Session.newBuilder())
                            .getDocumentsList())
                    .isEqualTo(saved.getDocumentsList());
            assertThat(session.apply("delete " + first).status()).isZero();
            assertThat(session.apply("list").out()).contains(second).doesNotContain(first);
            assertThat(session.apply("export " + first).out()).startsWith("{\"error\"");
            assertThat(Run.of("session", "list", "--server", address).err()).contains("BRICARD_TOKEN");
        }
    }
}
