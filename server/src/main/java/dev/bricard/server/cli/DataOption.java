package dev.bricard.server.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses the folder in which sessions are kept. */
final class DataOption {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder that holds the sessions (default: yours, as `bricard --help` says).")
    private @Nullable Path folder;

    boolean given() {
        return folder != null;
    }

    Path folder(Terminal terminal) {
        return Optional.ofNullable(folder)
                .or(() -> terminal.variable("BRICARD_DATA").map(Path::of))
                .orElseGet(() -> usual(terminal));
    }

    private static Path usual(Terminal terminal) {
        Path home = Path.of(terminal.variable("HOME").orElseGet(() -> System.getProperty("user.home")));
        Path usual = System.getProperty("os.name").startsWith("Mac")
                ? home.resolve("Library/Application Support")
                : home.resolve(".local/share");
        return terminal.variable("XDG_DATA_HOME")
                .or(() -> terminal.variable("LOCALAPPDATA"))
                .map(Path::of)
                .orElse(usual)
                .resolve("bricard");
    }
}
