package dev.bricard.server.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bricard.server.access.Endpoint;
import dev.bricard.server.access.Tls;
import dev.bricard.server.access.Tokens;
import dev.bricard.server.rpc.Daemon;
import dev.bricard.server.store.SqliteDatabase;
import dev.bricard.server.testing.Postgres;
import dev.bricard.server.wire.Quotas;
import dev.bricard.v1.CreateSessionResponse;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command line as a host, against daemons that ask for tokens and certificates. */
@Timeout(120)
class AccessTest {
    private static final String TOKEN = "0123456789abcdef";

    @TempDir
    private static Path keys;

    @TempDir
    private Path folder;

    @AutoClose
    private final Daemon daemon = new Daemon(SqliteDatabase.temporary(), Quotas.USUAL);

    @BeforeAll
    static void issueCertificates() throws IOException, InterruptedException {
        issue("authority");
        issue("outsider");
        for (String name : List.of("daemon", "ada", "bo")) {
            issue(name, "-CA", "authority.pem", "-CAkey", "authority.key", "-addext", "subjectAltName=IP:127.0.0.1");
        }
    }

    private static void issue(String name, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("openssl req -x509 -nodes -newkey ec -pkeyopt ec_paramgen_curve:P-256".split(" ")));
        command.addAll(List.of("-subj", "/CN=" + name, "-keyout", name + ".key", "-out", name + ".pem"));
        command.addAll(List.of(options));
        assertThat(new ProcessBuilder(command).directory(keys.toFile()).start().waitFor())
                .isZero();
    }

    private static String key(String file) {
        return keys.resolve(file).toString();
    }

    private String listenWithTls(Path clientAuthority, Tokens tokens) throws IOException {
        return daemon.listen(new Endpoint(
                Endpoint.loopback(tokens).address(),
                new Tls(keys.resolve("daemon.pem"), keys.resolve("daemon.key"), clientAuthority),
                tokens));
    }

    private static Run as(String name, String... arguments) {
        return Run.with(
                "{}",
                Map.of(
                        "BRICARD_CA",
                        key("authority.pem"),
                        "BRICARD_CLIENT_CERT",
                        key(name + ".pem"),
                        "BRICARD_CLIENT_KEY",
                        key(name + ".key")),
                arguments);
    }

    private static int list(String address, Map<String, String> environment) {
        return Run.with("", environment, "session", "list", "--server", address).status();
    }

    @Test
    void overTlsAHostNeedsTheAuthorityAndTheToken() throws IOException {
        String address = listenWithTls(null, Tokens.local(TOKEN));

        assertThat(list(address, Map.of("BRICARD_CA", key("authority.pem"), "BRICARD_TOKEN", TOKEN)))
                .isZero();
        assertThat(list(address, Map.of("BRICARD_CA", key("authority.pem")))).isEqualTo(2);
        assertThat(list(address, Map.of("BRICARD_CA", key("outsider.pem"), "BRICARD_TOKEN", TOKEN)))
                .isEqualTo(2);
        assertThat(list(address.replace("tls://", ""), Map.of("BRICARD_TOKEN", TOKEN)))
                .isEqualTo(2);
    }

    @Test
    void withMutualTlsTheCertificateIsTheOwner() throws IOException {
        String address = listenWithTls(keys.resolve("authority.pem"), Tokens.NONE);
        String id = as("ada", "session", "import", "--json", "-", "--server", address)
                .printed(CreateSessionResponse.newBuilder())
                .getSession();

        assertThat(as("ada", "session", "list", "--server", address).out()).contains(id);
        assertThat(as("bo", "session", "list", "--server", address).out()).contains("no sessions");
        assertThat(as("bo", "session", "delete", id, "--server", address).err()).contains("There is no session");
        assertThat(as("outsider", "session", "list", "--server", address).status())
                .isEqualTo(2);
        assertThat(list(address, Map.of("BRICARD_CA", key("authority.pem")))).isEqualTo(2);
    }

    @Test
    void aSocketIsPrivateAndReplacesOnlyADeadOne() throws IOException {
        Path path = folder.resolve("socket");
        Endpoint endpoint = new Endpoint(UnixDomainSocketAddress.of(path), Tls.NONE, Tokens.NONE);
        ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                .bind(endpoint.address())
                .close();

        assertThat(list(daemon.listen(endpoint), Map.of())).isZero();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-------");
        assertThatThrownBy(() -> daemon.listen(endpoint)).hasMessageContaining("another program");
        daemon.close();
        assertThat(folder).isEmptyDirectory();

        Files.writeString(path, "precious");
        assertThat(Run.of("serve", "--plugin", "--socket", path.toString()).err())
                .contains("is no socket");
        assertThat(path).hasContent("precious");
    }

    @Test
    void beyondLoopbackBothTlsAndAuthenticationAreNeeded() {
        Tls plain = new Tls(keys.resolve("daemon.pem"), keys.resolve("daemon.key"), null);
        Tls mutual = new Tls(plain.certificate(), plain.key(), keys.resolve("authority.pem"));
        InetSocketAddress everywhere = new InetSocketAddress(0);

        assertThat(List.of(
                        new Endpoint(everywhere, Tls.NONE, Tokens.NONE),
                        new Endpoint(everywhere, plain, Tokens.NONE),
                        new Endpoint(everywhere, Tls.NONE, Tokens.local(TOKEN))))
                .allMatch(Endpoint::isExposed);
        assertThat(List.of(
                        new Endpoint(everywhere, plain, Tokens.local(TOKEN)),
                        new Endpoint(everywhere, mutual, Tokens.NONE),
                        Endpoint.loopback(Tokens.NONE)))
                .noneMatch(Endpoint::isExposed);
    }

    /** The folder for sessions is a file, so a setting that is wrongly accepted still ends before anything listens. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --host 0.0.0.0                              | --insecure
            --monitor-port 0 --monitor-host 0.0.0.0     | --open-monitor
            --tls-cert daemon.pem                       | given together
            --limit job=3                               | Did you mean "jobs"
            --limit jobs=0                              | at least 1
            --limit items=5                             | can be changed
            --socket s --port 1                         | neither --port
            --database nothing | URL looks like
            --tokens missing                            | no such file
            """)
    void aBadSettingIsNamed(String options, String cause) {
        Run run = Run.of(("serve --data " + key("ada.pem") + " " + options).split(" "));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theEnvironmentSetsOptionsButNotAPluginsStore() {
        Map<String, String> environment = Map.of("BRICARD_DATA", key("ada.pem"));

        assertThat(Run.with("", environment, "serve").err()).contains("ada.pem", "it is a file");
        assertThat(Run.with("", environment, "serve", "--plugin").status()).isZero();
        assertThat(Run.with("", Map.of("BRICARD_LIMIT", "jobs=1,calls=0"), "serve", "--plugin")
                        .err())
                .contains("calls must be");
    }

    @ParameterizedTest
    @CsvSource({
        "daemon.key, daemon.key, BEGIN CERTIFICATE",
        "daemon.pem, daemon.pem, BEGIN PRIVATE KEY",
        "daemon.pem, ada.key, is not the key of"
    })
    void aWrongKeyFileIsNamed(String certificate, String privateKey, String cause) {
        assertThat(Run.of("serve", "--plugin", "--tls-cert", key(certificate), "--tls-key", key(privateKey))
                        .err())
                .contains(cause, key(privateKey));
    }

    @ParameterizedTest
    @CsvSource({
        "SECRET0123456789, line 1: A line is",
        "ada SECRET, at least 16",
        "ada SECRET0123456789;bo SECRET0123456789, line 2: An earlier",
        "'# ada SECRET0123456789', holds no token"
    })
    void aBadLineOfTokensIsNamedAndNotQuoted(String lines, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("tokens"), lines.replace(";", "\r\n"), StandardCharsets.UTF_16);

        assertThatThrownBy(() -> Tokens.read(file)).hasMessageContaining(cause).hasMessageNotContaining("SECRET");
    }

    @Test
    void aDatabasesPasswordIsNeverQuoted() {
        for (String url : List.of(
                "mysql://ada:SECRET@127.0.0.1/x",
                "postgresql://ada:SECRET%@127.0.0.1/x",
                "postgresql://ada:SEC@RET@127.0.0.1/x",
                Postgres.url(folder).replace("p%40ss", "SECRET"))) {
            Run run = Run.of("serve", "--plugin", "--database", url);

            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains("database").doesNotContain("SEC");
        }
    }
}
