package dev.bricard.server.cli;

import dev.bricard.server.access.BadSetting;
import dev.bricard.server.json.BadJson;
import dev.bricard.server.store.StoreException;
import dev.bricard.server.wire.Errors;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Why a command, or one file of it, cannot go on. */
final class Complaint extends RuntimeException {
    private static final long serialVersionUID = 1;

    Complaint(String sentence) {
        super(sentence);
    }

    /** For a file that could not be read or written. */
    static Complaint about(String action, IOException failure) {
        String cause = String.valueOf(failure.getMessage());
        if (failure instanceof NoSuchFileException) {
            cause = "no such file or folder";
        } else if (failure instanceof AccessDeniedException) {
            cause = "permission denied";
        } else if (failure instanceof FileAlreadyExistsException) {
            cause = "it is a file";
        } else if (failure instanceof FileSystemException other && other.getReason() != null) {
            cause = other.getReason();
        }
        return new Complaint("Cannot " + action + ": " + cause + ".");
    }

    /** What to tell a person about a failure. One that no input should cause is thrown on. */
    static String sentence(Throwable failure) {
        if (failure instanceof StatusRuntimeException error) {
            return sentence(error.getStatus(), Errors.details(error).isPresent());
        }
        if (failure instanceof OutOfMemoryError) {
            return "Out of memory. Allow more, as in BRICARD_JAVA_OPTS=-Xmx4g.";
        }
        if (failure instanceof Complaint
                || failure instanceof BadJson
                || failure instanceof BadSetting
                || failure instanceof StoreException
                || failure instanceof InvalidPathException) {
            return String.valueOf(failure.getMessage());
        }
        throw new IllegalStateException(failure);
    }

    private static String sentence(Status status, boolean fromDaemon) {
        if (status.getCode() == Status.Code.UNAUTHENTICATED) {
            return status.getDescription() + " Set BRICARD_TOKEN to the daemon's token.";
        }
        if (fromDaemon) {
            return String.valueOf(status.getDescription());
        }
        String cause = status.getDescription();
        for (Throwable deeper = status.getCause(); deeper != null; deeper = deeper.getCause()) {
            cause = deeper.getMessage();
        }
        return "The daemon did not answer (" + status.getCode() + "): " + cause;
    }
}
