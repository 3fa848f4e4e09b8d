package dev.bricard.conformance.suite;

import dev.bricard.conformance.wire.Stop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.snakeyaml.engine.v2.api.YamlUnicodeReader;

/** Reads a file that the user named. */
public final class UserFile {
    private static final int MOST_BYTES = 3 << 20;

    private UserFile() {}

    public static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new Stop(file + " is larger than " + MOST_BYTES + " bytes.");
            }
            return bytes;
        } catch (NoSuchFileException missing) {
            throw new Stop("There is no file " + file + ".");
        } catch (IOException failure) {
            throw new Stop("Cannot read " + file + ": " + failure.getMessage() + ".");
        }
    }

    /** Trimmed, and without those that are blank or begin with #. A byte-order mark is honoured. */
    public static List<String> lines(Path file) {
        StringWriter text = new StringWriter();
        try (Reader reader = new YamlUnicodeReader(new ByteArrayInputStream(bytes(file)))) {
            reader.transferTo(text);
        } catch (CharacterCodingException malformed) {
            throw new Stop(file + " is not UTF-8 text.");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return text.toString()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }
}
