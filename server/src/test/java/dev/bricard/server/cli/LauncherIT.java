package dev.bricard.server.cli;

import static dev.bricard.server.testing.Samples.ROOT;
import static dev.bricard.server.testing.Samples.assertAt;
import static dev.bricard.server.testing.Samples.batch;
import static dev.bricard.server.testing.Samples.examplePath;
import static dev.bricard.server.testing.Samples.set;
import static dev.bricard.server.testing.Samples.triangle;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bricard.server.testing.Host;
import dev.bricard.v1.EditRequest;
import dev.bricard.v1.EditResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The real launcher, in processes of its own. */
@Timeout(300)
class LauncherIT {
    @TempDir
    private Path folder;

    private final List<Process> started = new ArrayList<>();

    /** Starts the launcher through a link, away from the checkout, with no locale and an empty home. */
    private Process launch(String... arguments) throws IOException {
        Path link = folder.resolve("link");
        if (!Files.exists(link)) {
            Files.createSymbolicLink(link, ROOT.resolve("bricard"));
        }
        ProcessBuilder builder = new ProcessBuilder(Stream.concat(Stream.of(link.toString()), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("BRICARD") || name.startsWith("LC_") || name.equals("LANG"));
        builder.environment().put("XDG_DATA_HOME", folder.resolve("home").toString());
        Process process = builder.start();
        started.add(process);
        return process;
    }

    private static Host connect(Process plugin) throws IOException {
        JsonObject ready =
                JsonParser.parseString(plugin.inputReader(UTF_8).readLine()).getAsJsonObject();
        return Host.connect(
                ready.get("address").getAsString(), ready.get("token").getAsString());
    }

    @AfterEach
    void stopWhatIsLeft() throws InterruptedException {
        for (Process process : started) {
            process.destroyForcibly().waitFor();
        }
    }

    @Test
    void itRunsFromAnywhereAndPrintsUtf8() throws IOException, InterruptedException {
        Process solve = launch("solve", "-", examplePath("bracket").toString());
        try (OutputStream input = solve.getOutputStream()) {
            input.write("{\"entities\": [{\"id\": \"été\", \"point\": {}}]}".getBytes(StandardCharsets.UTF_16));
        }

        assertThat(new String(solve.getInputStream().readAllBytes(), UTF_8))
                .contains("Free to move: été", "bracket.json: solved");
        assertThat(solve.waitFor()).isZero();
        assertThat(launch("--version").inputReader(UTF_8).readLine()).matches("bricard \\d+\\.\\d+\\.\\d+");
    }

    @Test
    void aPluginKeepsNothingAndStopsWithItsStandardInput() throws IOException, InterruptedException {
        Process plugin = launch("serve", "--plugin");
        try (Host host = connect(plugin)) {
            assertAt(host.sketch(host.create(triangle())).getEntitiesList(), "c", 4, 3);
        }

        plugin.getOutputStream().close();

        assertThat(plugin.inputReader(UTF_8).readLine()).isNull();
        assertThat(plugin.waitFor()).isZero();
        assertThat(folder.resolve("home")).doesNotExist();
    }

    @Test
    void anAcknowledgedEditSurvivesAKill() throws IOException, InterruptedException {
        Process first = launch("serve", "--plugin", "--data", "data");
        String id;
        EditRequest last;
        EditResponse answer;
        try (Host host = connect(first)) {
            id = host.create(triangle());
            host.edit(id, set("base", 5));
            assertThat(launch("serve", "--plugin", "--data", "data").waitFor())
                    .as("a second daemon")
                    .isEqualTo(2);
            last = batch(id, set("base", 6)).setRequestId("last").build();
            answer = host.sessions().edit(last);
            first.destroyForcibly().waitFor();
        }

        try (Host host = connect(launch("serve", "--plugin", "--data", "data"))) {
            assertAt(host.sketch(id).getEntitiesList(), "b", 6, 0);
            assertThat(host.sessions().edit(last)).isEqualTo(answer);
            host.undo(id);
            assertAt(host.sketch(id).getEntitiesList(), "b", 5, 0);
        }
    }

    @Test
    void aDaemonUsesTheUsersDataFolderAndStopsCleanlyWhenAsked() throws IOException, InterruptedException {
        Process daemon = launch("serve", "--port", "0");
        Matcher address = Pattern.compile("127\\.0\\.0\\.1:\\d+")
                .matcher(daemon.inputReader(UTF_8).readLine());
        assertThat(address.find()).isTrue();
        try (Host host = Host.connect(address.group(), "")) {
            host.create(triangle());
        }

        daemon.destroy();
        daemon.waitFor();

        assertThat(folder.resolve("home/bricard").toFile().list()).containsExactly("sessions.db");
    }
}
