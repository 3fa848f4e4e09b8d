package dev.bricard.server.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all: a failure leaves no partial file, and does not harm one that was there. */
final class OutputFile {
    @FunctionalInterface
    interface Contents {
        void writeTo(OutputStream stream) throws IOException;
    }

    private OutputFile() {}

    static void write(Terminal terminal, String name, String text) {
        write(terminal, name, stream -> stream.write(text.getBytes(UTF_8)));
    }

    static void write(Terminal terminal, String name, Contents contents) {
        try {
            if (name.equals(Terminal.STANDARD)) {
                contents.writeTo(terminal.out());
                terminal.out().flush();
            } else {
                write(Path.of(name), contents);
            }
        } catch (IOException failure) {
            throw Complaint.about("write " + name, failure);
        }
    }

    private static void write(Path named, Contents contents) throws IOException {
        if (Files.exists(named) && !Files.isRegularFile(named)) {
            // A pipe or a device must be written to, not replaced.
            try (OutputStream stream = Files.newOutputStream(named)) {
                contents.writeTo(stream);
            }
            return;
        }
        Path file = Files.exists(named) ? named.toRealPath() : named;
        Path draft = file.resolveSibling(".bricard-" + Long.toHexString(System.nanoTime()) + ".part");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
                }
                contents.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
