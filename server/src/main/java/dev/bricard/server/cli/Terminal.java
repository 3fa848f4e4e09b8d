package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bricard.server.wire.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A command's standard streams and environment. Text goes out as UTF-8, whatever the locale. */
record Terminal(InputStream in, OutputStream out, OutputStream err, Map<String, String> environment) {
    /** Names standard input or output in place of a file. */
    static final String STANDARD = "-";

    Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    /** A line on standard output. */
    void say(String line) {
        write(out, line);
    }

    /** A line on standard error. */
    void warn(String line) {
        write(err, line);
    }

    private static void write(OutputStream stream, String line) {
        StringBuilder shown = new StringBuilder();
        // An id may hold anything, and must not be able to start a line or steer the terminal. JSON reads the same.
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            if (Character.isISOControl(c)) {
                shown.append(String.format("\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        try {
            stream.write(shown.append('\n').toString().getBytes(UTF_8));
            stream.flush();
        } catch (IOException failure) {
            throw Complaint.about("write the output", failure);
        }
    }

    InputStream open(String file) throws IOException {
        return file.equals(STANDARD) ? in : Files.newInputStream(Path.of(file));
    }

    byte[] read(String file) {
        try (InputStream stream = open(file)) {
            byte[] bytes = stream.readNBytes(Limits.MESSAGE_BYTES + 1);
            if (bytes.length > Limits.MESSAGE_BYTES) {
                throw new Complaint("The file is past the limit of " + (Limits.MESSAGE_BYTES >> 20) + " MiB.");
            }
            return bytes;
        } catch (IOException failure) {
            throw Complaint.about("read it", failure);
        }
    }

    /** A file's name in a sentence. */
    static String label(String file) {
        return file.equals(STANDARD) ? "standard input" : file;
    }

    /** Runs work on a file, and puts the file's name before any complaint. */
    static <T> T naming(String file, Supplier<T> work) {
        try {
            return work.get();
        } catch (RuntimeException | OutOfMemoryError failure) {
            throw new Complaint(label(file) + ": " + Complaint.sentence(failure));
        }
    }
}
