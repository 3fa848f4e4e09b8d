package dev.bricard.conformance.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The files that are packaged with a class, in its jar or its folder. */
public final class Bundle {
    private Bundle() {}

    /** The sorted names of all that lies under a folder, each with that folder before it. */
    public static List<String> list(Class<?> neighbour, String folder) {
        try {
            Path home = Path.of(neighbour
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (Files.isDirectory(home)) {
                try (Stream<Path> files = Files.walk(home.resolve(folder), FileVisitOption.FOLLOW_LINKS)) {
                    return files.map(file -> home.relativize(file).toString().replace(File.separatorChar, '/'))
                            .sorted()
                            .toList();
                }
            }
            try (JarFile jar = new JarFile(home.toFile())) {
                return jar.stream()
                        .map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder + "/"))
                        .sorted()
                        .toList();
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("Cannot list the runner's own " + folder, failure);
        }
    }

    public static String read(String name) {
        try (InputStream in = requireNonNull(Bundle.class.getResourceAsStream("/" + name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
