package dev.bricard.server.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes folders and files that only their owner can open, where the file system has such permissions. */
public final class PrivateFiles {
    private PrivateFiles() {}

    /** A folder that exists is left as it is. */
    public static void makeFolder(Path folder) throws IOException {
        Files.createDirectories(folder, permissions(folder, "rwx------"));
    }

    /** Returns false, and does nothing, if the file exists. */
    public static boolean makeFile(Path file) throws IOException {
        try {
            Files.createFile(file, permissions(file, "rw-------"));
            return true;
        } catch (FileAlreadyExistsException exists) {
            return false;
        }
    }

    private static FileAttribute<?>[] permissions(Path path, String mode) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? new FileAttribute<?>[] {PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(mode))}
                : new FileAttribute<?>[0];
    }
}
