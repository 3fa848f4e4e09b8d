package dev.bricard.server.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;

/** SQLite through one connection: a file in a data folder, or a temporary one that ends with the process. */
public final class SqliteDatabase implements Database {
    private static final String FILE_NAME = "sessions.db";
    private static final int BUSY = 5;

    private final @Nullable Path file;
    private @Nullable Connection connection;
    private Optional<Object> identity = Optional.empty();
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
            PrivateFiles.makeFolder(folder);
            // SQLite gives its other files the permissions of this one.
            PrivateFiles.makeFile(folder.resolve(FILE_NAME));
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
                identity = identity();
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
            atomically(opened, "BEGIN EXCLUSIVE", sql -> {
                requireSound(sql);
                return Schema.migrate(sql);
            });
            run(opened, "PRAGMA journal_mode = " + (file == null ? "MEMORY" : "WAL"));
            return opened;
        } catch (SQLException failure) {
            opened.close();
            throw failure;
        }
    }

    private static void requireSound(Sql sql) throws SQLException {
        List<String> tables = sql.all(row -> row.getString(1), "SELECT name FROM sqlite_schema");
        if (!tables.isEmpty() && !tables.contains("schema_version")) {
            throw new SQLException("it is another program's database");
        }
        String verdict =
                sql.first(row -> row.getString(1), "PRAGMA quick_check(1)").orElseThrow();
        if (!verdict.equals("ok")) {
            throw new SQLException("it is damaged (" + verdict.replace('\n', ' ') + ")");
        }
    }

    /** What the file system knows the file by. SQLite would go on committing to one that was deleted, into nothing. */
    private Optional<Object> identity() {
        try {
            return file == null
                    ? Optional.empty()
                    : Optional.ofNullable(Files.readAttributes(file, BasicFileAttributes.class)
                            .fileKey());
        } catch (IOException gone) {
            return Optional.empty();
        }
    }

    @Override
    public synchronized <T> T transaction(Work<T> work) {
        try {
            Connection open = connection();
            if (!identity().equals(identity)) {
                throw new SQLException("its file has been removed or replaced");
            }
            return atomically(open, "BEGIN", work);
        } catch (SQLException failure) {
            throw StoreException.of("The database failed", failure);
        }
    }

    @Override
    public boolean isShared() {
        return false;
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
            throw StoreException.of("The database failed to close", failure);
        }
    }
}
