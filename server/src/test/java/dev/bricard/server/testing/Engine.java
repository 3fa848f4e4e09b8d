package dev.bricard.server.testing;

import dev.bricard.server.log.Log;
import dev.bricard.server.store.Database;
import dev.bricard.server.store.PostgresDatabase;
import dev.bricard.server.store.SqliteDatabase;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;

/** The databases that a test can run on. The same folder gives the same database again. */
public enum Engine {
    SQLITE {
        @Override
        public Database open(Path folder) {
            return SqliteDatabase.in(folder);
        }

        @Override
        public Connection connect(Path folder) throws SQLException {
            return DriverManager.getConnection("jdbc:sqlite:" + folder.resolve("sessions.db"));
        }
    },
    POSTGRESQL {
        @Override
        public Database open(Path folder) {
            return PostgresDatabase.at(Postgres.url(folder));
        }

        @Override
        public Connection connect(Path folder) throws SQLException {
            return Postgres.connect(folder);
        }
    };

    static {
        // The pool reports each start and stop.
        Log.ERROR.enable();
    }

    public abstract Database open(Path folder);

    /** Behind the daemon's back. */
    public abstract Connection connect(Path folder) throws SQLException;
}
