package dev.bricard.server.store;

import java.sql.SQLException;
import java.util.List;

/** The tables, as numbered migrations. A migration that has been released never changes. */
final class Schema {
    /** Version n is reached by the nth list of statements. SQLite and PostgreSQL both keep bytes in a BYTEA column. */
    private static final List<List<String>> MIGRATIONS = List.of(
            List.of(
                    """
            CREATE TABLE sessions (
                id TEXT PRIMARY KEY,
                request_id TEXT NOT NULL,
                revision BIGINT NOT NULL,
                summary BYTEA NOT NULL)""",
                    "CREATE UNIQUE INDEX sessions_by_request ON sessions (request_id) WHERE request_id <> ''",
                    """
            CREATE TABLE changes (
                session TEXT NOT NULL REFERENCES sessions ON DELETE CASCADE,
                revision BIGINT NOT NULL,
                request_id TEXT NOT NULL,
                fingerprint BIGINT NOT NULL,
                undo BIGINT NOT NULL,
                redo BIGINT NOT NULL,
                beneath BIGINT NOT NULL,
                forward BYTEA NOT NULL,
                inverse BYTEA NOT NULL,
                PRIMARY KEY (session, revision))""",
                    "CREATE UNIQUE INDEX changes_by_request ON changes (session, request_id) WHERE request_id <> ''",
                    """
            CREATE TABLE snapshots (
                session TEXT PRIMARY KEY REFERENCES sessions ON DELETE CASCADE,
                revision BIGINT NOT NULL,
                contents BYTEA NOT NULL)"""),
            List.of(
                    "ALTER TABLE sessions ADD COLUMN owner TEXT NOT NULL DEFAULT 'local'",
                    "CREATE INDEX sessions_by_owner ON sessions (owner, id)",
                    "DROP INDEX sessions_by_request",
                    "CREATE UNIQUE INDEX sessions_by_request ON sessions (owner, request_id) WHERE request_id <> ''"));

    static final int LATEST = MIGRATIONS.size();

    private Schema() {}

    /** Brings the tables up to date, and returns the version. A database from a later release is left as it is. */
    static int migrate(Sql sql) throws SQLException {
        sql.update("CREATE TABLE IF NOT EXISTS schema_version (version INTEGER PRIMARY KEY)");
        for (int version = version(sql) + 1; version <= LATEST; version++) {
            for (String statement : MIGRATIONS.get(version - 1)) {
                sql.update(statement);
            }
            sql.update("INSERT INTO schema_version VALUES (?)", version);
        }
        return LATEST;
    }

    /** @throws SQLException if a later release has written the tables */
    static int version(Sql sql) throws SQLException {
        int found = sql.first(row -> row.getInt(1), "SELECT MAX(version) FROM schema_version")
                .orElse(0);
        if (found > LATEST) {
            throw new SQLException(
                    "it has schema version " + found + ", and this release of Bricard knows only up to " + LATEST);
        }
        return found;
    }
}
