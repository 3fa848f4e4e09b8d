package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Message;
import dev.bricard.server.json.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Map;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(String... arguments) {
        return with("", Map.of(), arguments);
    }

    static Run with(String input, Map<String, String> environment, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, environment), arguments);
        Run run = new Run(status, out.toString(UTF_8), err.toString(UTF_8));
        assertThat(run.err()).as("no stack trace").doesNotContain("\tat ", "Exception");
        return run;
    }

    /** Reads standard output as a message. */
    <B extends Message.Builder> B printed(B message) {
        return JsonReader.read(out.getBytes(UTF_8), message);
    }
}
