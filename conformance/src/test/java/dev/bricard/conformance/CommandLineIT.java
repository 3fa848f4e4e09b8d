package dev.bricard.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bricard.conformance.cli.Main;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

class CommandLineIT {
    private static final String ONE_PASSES_ONE_FAILS = """
            profile: mine
            cases:
              - name: right
                requirement: S23
                steps:
                  - {call: Solve, request: {sketch: $crank}, expect: {diagnosis.degreesOfFreedom: 3}}
              - name: "wrong <b>&\\e"
                requirement: S23
                steps:
                  - {call: Solve, request: {sketch: $crank}, expect: {diagnosis.degreesOfFreedom: 4}}
            """;

    private record Outcome(int status, String out, String err) {}

    @TempDir
    Path folder;

    private static Outcome runWith(Map<String, String> environment, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(environment, new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    private static Outcome run(String command, String... arguments) {
        return runWith(
                Map.of("BRICARD_TOKEN", Fixtures.DAEMON.token()),
                Stream.concat(Stream.of(command, "--address", Fixtures.DAEMON.address()), Stream.of(arguments))
                        .toArray(String[]::new));
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    @Test
    void aFailureShowsItsRequirementItsCallsAndWhatWasExpected() throws Exception {
        Path junit = folder.resolve("reports/junit.xml");
        Path html = folder.resolve("report.html");
        Outcome outcome = run(
                "server",
                "--cases",
                file("own.yaml", ONE_PASSES_ONE_FAILS),
                "--junit",
                junit.toString(),
                "--html",
                html.toString());

        assertThat(outcome.status()).isEqualTo(1);
        String[] explanation = {
            "S23: Count the freedoms", "own.yaml:10: diagnosis.degreesOfFreedom: expected 4, but got 3", "Solve {"
        };
        assertThat(outcome.out())
                .contains(explanation)
                .endsWith("conformance server: 1 passed, 1 failed\n")
                .doesNotContain("\033", Fixtures.DAEMON.token());
        assertThat(Files.readString(html)).contains(explanation).contains("wrong &lt;b&gt;&amp;");
        Element report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(report.getAttribute("tests")).isEqualTo("2");
        assertThat(report.getAttribute("failures")).isEqualTo("1");
        assertThat(report.getElementsByTagName("failure").item(0).getTextContent())
                .contains(explanation);
    }

    @Test
    void aKnownFailureIsForgivenUntilItPasses() throws IOException {
        String cases = file("own.yaml", ONE_PASSES_ONE_FAILS.replace(" <b>&\\e", ""));
        Outcome forgiven =
                run("server", "--cases", cases, "--known-failures", file("known", "\uFEFF# soon\r\nown/wrong \r\n"));
        assertThat(forgiven.status()).isZero();
        assertThat(forgiven.out()).contains("1 failed as known");

        Outcome mended = run("server", "--cases", cases, "--known-failures", file("known", "own/wrong\nown/right\n"));
        assertThat(mended.status()).isEqualTo(1);
        assertThat(mended.out()).contains("PASSED UNEXPECTEDLY own/right");

        assertThat(run("server", "--cases", cases, "--known-failures", file("known", "own/gone"))
                        .err())
                .contains("\"own/gone\", which is no case");
    }

    @Test
    void profilesAndFiltersChooseCases() {
        assertThat(run("host", "--list", "--profile", "core,drag", "--", "none")
                        .out()
                        .lines()
                        .map(line -> line.split(" ", 2)[0]))
                .containsOnly("core", "drag");
        assertThat(run("server", "--list", "--filter", "S14").out().lines())
                .isNotEmpty()
                .allMatch(line -> line.contains(" S14 "));
        assertThat(run("server", "--filter", "health says").out()).endsWith("1 passed, 0 failed\n");
        assertStopped(run("server", "--filter", "no such words"), "No case matches");
        assertStopped(run("server", "--profile", "solid"), "There is no profile \"solid\"");
    }

    @Test
    void aMissingOrWrongTokenIsNamed() {
        assertStopped(runWith(Map.of(), "server", "--address", Fixtures.DAEMON.address()), "wants a token");
        assertStopped(
                runWith(Map.of("BRICARD_TOKEN", "wrong"), "server", "--address", Fixtures.DAEMON.address()),
                "refuses the token");
    }

    @Test
    void aDaemonIsJudgedOverMutualTls() throws Exception {
        String certificate = folder.resolve("cert.pem").toString();
        String key = folder.resolve("key.pem").toString();
        Process openssl = new ProcessBuilder(
                        "openssl",
                        "req",
                        "-x509",
                        "-nodes",
                        "-newkey",
                        "ec",
                        "-pkeyopt",
                        "ec_paramgen_curve:P-256",
                        "-subj",
                        "/CN=suite",
                        "-addext",
                        "subjectAltName=IP:127.0.0.1",
                        "-keyout",
                        key,
                        "-out",
                        certificate)
                .start();
        assertThat(openssl.waitFor()).isZero();
        Process daemon = new ProcessBuilder(
                        Fixtures.LAUNCHER,
                        "serve",
                        "--port",
                        "0",
                        "--data",
                        folder.resolve("data").toString(),
                        "--tls-cert",
                        certificate,
                        "--tls-key",
                        key,
                        "--tls-client-ca",
                        certificate)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            String address = daemon.inputReader(UTF_8).readLine().replaceFirst(".*(127\\.0\\.0\\.1:\\d+).*", "$1");
            Outcome secure = runWith(
                    Map.of("BRICARD_CA", certificate, "BRICARD_CLIENT_CERT", certificate, "BRICARD_CLIENT_KEY", key),
                    "server",
                    "--address",
                    "tls://" + address,
                    "--filter",
                    "S2",
                    "--filter",
                    "S12");
            assertThat(secure.out()).contains("conformance server: 2 passed, 0 failed, 1 skipped");
            assertThat(secure.status()).isZero();
            assertStopped(runWith(Map.of(), "server", "--address", address), "whether it uses TLS");
            assertThat(runWith(Map.of("BRICARD_CA", certificate), "server", "--address", "tls://" + address)
                            .status())
                    .isEqualTo(2);
        } finally {
            daemon.destroy();
            daemon.waitFor();
        }
    }

    @Test
    void noServerIsAClearFailureAndAReport() throws IOException {
        Path junit = folder.resolve("junit.xml");
        // The port stays ours, so that nobody else can be listening on it.
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String address = "127.0.0.1:" + reserved.getLocalPort();
            assertStopped(
                    runWith(Map.of(), "server", "--address", address, "--junit", junit.toString()),
                    "No daemon answers at " + address);
        }
        assertThat(Files.readString(junit)).contains("errors=\"" + Fixtures.SERVER_CASES.size() + "\"");
    }

    @Test
    void aServerThatSaysNothingIsGivenUp() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            assertStopped(
                    runWith(Map.of(), "server", "--address", "127.0.0.1:" + silent.getLocalPort(), "--timeout", "0.3"),
                    "no answer in time");
        }
    }

    @Test
    void aLauncherThatFailsIsNamed() {
        assertStopped(
                runWith(Map.of("BRICARD", folder.resolve("none").toString()), "server"), "Cannot start the daemon");
        assertStopped(runWith(Map.of("BRICARD", "false"), "server"), "ended with status 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            sleep 600                          ~ 2  ~ printed no line within 2 s
            echo out of memory >&2; exit 3     ~ 60 ~ ended with status 3. Its standard error ends:
            echo Welcome; cat                  ~ 60 ~ no JSON object: "Welcome"
            yes '[]'                           ~ 60 ~ no JSON object: "[]"
            yes | tr -d '[:space:]'            ~ 60 ~ no JSON object: "yyy
            """)
    void aBrokenAdapterStopsTheRunAndIsEnded(String script, String timeout, String complaint) throws Exception {
        Path pid = folder.resolve("pid");
        assertStopped(
                run("host", "--timeout", timeout, "--", "sh", "-c", "echo $$ > \"$0\"; " + script, pid.toString()),
                complaint);
        Optional<ProcessHandle> adapter =
                ProcessHandle.of(Long.parseLong(Files.readString(pid).strip()));
        if (adapter.isPresent()) {
            adapter.get().onExit().get(30, TimeUnit.SECONDS);
        }
    }

    @Test
    void anAdapterThatDiesInEveryCaseIsStartedThreeTimes() {
        Outcome outcome = run("host", "--", "sh", "-c", "read line; echo {}; read line; exit 7");
        assertStopped(outcome, "ended with status 7");
        assertThat(outcome.out())
                .contains("conformance host: 0 passed, 3 failed, " + (Fixtures.HOST_CASES.size() - 3) + " not run");
    }

    @Test
    void anAdapterThatDiesWhenClosedFailsItsCase() throws IOException {
        String cases =
                file("own.yaml", "{profile: own, cases: [{name: idle, requirement: H13, steps: [{act: view}]}]}");
        Outcome outcome =
                run("host", "--cases", cases, "--", "sh", "-c", "read line; echo {}; read line; echo {}; read line");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("after the last step: at \"close\" the adapter ended");
    }

    @Test
    void anAdapterThatDoesNothingPassesNothing() {
        Outcome outcome = run(
                "host", "--profile", "core", "--timeout", "4", "--", "sh", "-c", "while read line; do echo {}; done");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out().lines().filter(line -> line.startsWith("conformance host: ")))
                .singleElement()
                .asString()
                .contains(" 0 passed");
    }

    @Test
    void aMissingAdapterIsNamed() {
        assertStopped(run("host", "--", folder.resolve("none").toString()), "Cannot start the adapter");
    }

    @Test
    void theJarWorksOutsideTheCheckoutAndStartsItsOwnDaemon() throws Exception {
        Files.copy(Path.of("target/conformance.jar"), folder.resolve("suite.jar"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String quick = "-XX:TieredStopAtLevel=1";
        ProcessBuilder command = new ProcessBuilder(
                java,
                quick,
                "-jar",
                "suite.jar",
                "host",
                "--filter",
                "lost twice",
                "--",
                java,
                quick,
                "-jar",
                "suite.jar",
                "adapter");
        command.environment().put("BRICARD", Fixtures.LAUNCHER);
        Process runner =
                command.directory(folder.toFile()).redirectErrorStream(true).start();
        assertThat(runner.inputReader(UTF_8).lines())
                .containsExactly("core: 1 passed, 0 failed", "conformance host: 1 passed, 0 failed");
        assertThat(runner.waitFor()).isZero();
    }

    private static void assertStopped(Outcome outcome, String complaint) {
        assertThat(outcome.err())
                .startsWith("conformance: ")
                .contains(complaint)
                .doesNotContain("Exception");
        assertThat(outcome.status()).isEqualTo(2);
    }
}
