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
import org.jspecify.annotations.Nullable;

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
        try (Draft draft = new Draft(file)) {
            contents.writeTo(draft);
            draft.commit();
        }
    }

    /** A file beside the real one. It is there only from the first byte, so a process killed while it waits leaves none. */
    private static final class Draft extends OutputStream {
        private final Path file;
        private final Path path;
        private @Nullable FileChannel channel;

        /** Fails at once if the folder cannot be written to. */
        Draft(Path file) throws IOException {
            this.file = file;
            this.path = file.resolveSibling(".bricard-" + Long.toHexString(System.nanoTime()) + ".part");
            path.toFile().deleteOnExit();
            Files.delete(Files.createFile(path));
        }

        @Override
        public void write(int oneByte) throws IOException {
            write(new byte[] {(byte) oneByte}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            Channels.newOutputStream(open()).write(bytes, offset, length);
        }

        void commit() throws IOException {
            try (FileChannel written = open()) {
                written.force(false);
            }
            Files.move(path, file, StandardCopyOption.ATOMIC_MOVE);
        }

        @Override
        public void close() throws IOException {
            if (channel != null) {
                channel.close();
                Files.deleteIfExists(path);
            }
        }

        private FileChannel open() throws IOException {
            if (channel == null) {
                channel = FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                if (Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(path, Files.getPosixFilePermissions(file));
                }
            }
            return channel;
        }
    }
}
