package dev.bricard.server.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/** SQLite through one connection: a file in a data folder, or a temporary one that ends with the process. */
public final class SqliteDatabase implements Database {
    private static final String FILE_NAME = "sessions.db";
    private static final int BUSY = 5;

    private final @Nullable Path file;
    private @Nullable Connection connection;
    private boolean closed;

    private SqliteDatabase(@Nullable Path file) {
        this.file = file;
    }

    /** Opens on first use, because loading SQLite takes longer than most batch commands. */
    public static SqliteDatabase temporary() {
        return new SqliteDatabase(null);
    }

    public static boolean existsIn(Path folder) {
        return Files.exists(folder.resolve(FILE_NAME));
    }

    /** Opens the database in a folder, making both if need be, and keeps other processes out until it is closed. */
    public static SqliteDatabase in(Path folder) {
        try {
            if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectories(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectories(folder);
            }
        } catch (IOException failure) {
            String cause = failure instanceof FileAlreadyExistsException ? "it is a file" : failure.toString();
            throw new StoreException("Cannot use " + folder + " as a data folder: " + cause + ".", failure);
        }
        SqliteDatabase database = new SqliteDatabase(folder.resolve(FILE_NAME).toAbsolutePath());
        database.connection();
        return database;
    }

    private synchronized Connection connection() {
        if (closed) {
            throw new StoreException("The daemon is stopping.", null);
        }
        if (connection == null) {
            try {
                connection = open();
            } catch (SQLException failure) {
                String cause = failure.getErrorCode() == BUSY ? "another Bricard is using it" : failure.getMessage();
                throw new StoreException(
                        "Cannot open " + (file == null ? "a temporary database" : file) + ": " + cause + ".", failure);
            }
        }
        return connection;
    }

    private Connection open() throws SQLException {
        Connection opened = JDBC.createConnection(JDBC.PREFIX + (file == null ? "" : file.toUri()), new Properties());
        try {
            run(opened, "PRAGMA busy_timeout = 1000");
            run(opened, "PRAGMA locking_mode = EXCLUSIVE");
            run(opened, "PRAGMA foreign_keys = ON");
            run(opened, "PRAGMA synchronous = " + (file == null ? "OFF" : "FULL"));
            // Before the journal's mode is set, which would write to a file that may turn out not to be ours.
            atomically(opened, "BEGIN EXCLUSIVE", Schema::migrate);
            run(opened, "PRAGMA journal_mode = " + (file == null ? "MEMORY" : "WAL"));
            return opened;
        } catch (SQLException failure) {
            opened.close();
            throw failure;
        }
    }

    @Override
    public synchronized <T> T transaction(Work<T> work) {
        try {
            return atomically(connection(), "BEGIN", work);
        } catch (SQLException failure) {
            throw new StoreException("The database failed: " + failure.getMessage() + ".", failure);
        }
    }

    private static <T> T atomically(Connection connection, String begin, Work<T> work) throws SQLException {
        run(connection, begin);
        try {
            T result = work.run(new Sql(connection));
            run(connection, "COMMIT");
            return result;
        } catch (SQLException | RuntimeException | Error failure) {
            try {
                run(connection, "ROLLBACK");
            } catch (SQLException alreadyRolledBack) {
                failure.addSuppressed(alreadyRolledBack);
            }
            throw failure;
        }
    }

    private static void run(Connection connection, String command) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(command);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException failure) {
            throw new StoreException("The database failed to close: " + failure.getMessage() + ".", failure);
        }
    }
}
