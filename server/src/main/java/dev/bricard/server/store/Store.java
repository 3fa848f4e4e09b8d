package dev.bricard.server.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The queries on sessions, in SQL that any {@link Database} accepts. */
public final class Store implements AutoCloseable {
    private static final String SELECT_ENTRY =
            "SELECT revision, undo, redo, request_id, fingerprint, beneath, forward, inverse FROM changes ";

    private final Database database;

    public Store(Database database) {
        this.database = database;
    }

    /**
     * All that is needed to rebuild a session.
     *
     * @param changes the snapshot if there is one, then each later change; never empty
     */
    public record History(Head head, List<ByteString> changes) {}

    /** Makes a session, and returns its id, or that of the session already made under the same request id. */
    public String create(String session, ByteString summary, Entry first) {
        return database.transaction(sql -> {
            int made = sql.update(
                    "INSERT INTO sessions VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    session,
                    first.requestId(),
                    first.head().revision(),
                    summary.toByteArray());
            if (made == 0) {
                return createdBy(sql, first.requestId()).orElseThrow();
            }
            insert(sql, session, first);
            return session;
        });
    }

    public Optional<String> createdBy(String requestId) {
        return database.transaction(sql -> createdBy(sql, requestId));
    }

    private static Optional<String> createdBy(Sql sql, String requestId) throws SQLException {
        return sql.first(
                row -> row.getString(1),
                "SELECT id FROM sessions WHERE request_id = ? AND request_id <> ''",
                requestId);
    }

    public boolean contains(String session) {
        return database.transaction(sql -> sql.first(row -> true, "SELECT 1 FROM sessions WHERE id = ?", session)
                .isPresent());
    }

    /** Adds a change, and returns true, if the session is at the revision before it. */
    public boolean append(String session, ByteString summary, Entry entry) {
        long revision = entry.head().revision();
        return database.transaction(sql -> {
            int moved = sql.update(
                    "UPDATE sessions SET revision = ?, summary = ? WHERE id = ? AND revision = ?",
                    revision,
                    summary.toByteArray(),
                    session,
                    revision - 1);
            if (moved == 1) {
                insert(sql, session, entry);
            }
            return moved == 1;
        });
    }

    private static void insert(Sql sql, String session, Entry entry) throws SQLException {
        sql.update(
                "INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                session,
                entry.head().revision(),
                entry.requestId(),
                entry.fingerprint(),
                entry.head().undo(),
                entry.head().redo(),
                entry.beneath(),
                entry.forward().toByteArray(),
                entry.inverse().toByteArray());
    }

    public Optional<Entry> entry(String session, long revision) {
        return database.transaction(sql ->
                sql.first(Store::readEntry, SELECT_ENTRY + "WHERE session = ? AND revision = ?", session, revision));
    }

    public Optional<Entry> entryOfRequest(String session, String requestId) {
        return database.transaction(sql -> sql.first(
                Store::readEntry,
                SELECT_ENTRY + "WHERE session = ? AND request_id = ? AND request_id <> ''",
                session,
                requestId));
    }

    public Optional<History> history(String session) {
        return database.transaction(sql -> {
            Optional<Head> head = sql.first(
                    Store::readHead,
                    "SELECT revision, undo, redo FROM changes WHERE session = ? ORDER BY revision DESC LIMIT 1",
                    session);
            List<ByteString> changes = new ArrayList<>(
                    sql.all(row -> bytes(row, 1), "SELECT contents FROM snapshots WHERE session = ?", session));
            changes.addAll(sql.all(row -> bytes(row, 1), """
                    SELECT forward FROM changes WHERE session = ?
                    AND revision > COALESCE((SELECT revision FROM snapshots WHERE session = ?), 0)
                    ORDER BY revision""", session, session));
            return head.map(found -> new History(found, changes));
        });
    }

    /** Keeps a snapshot of a revision, unless there is a later one, and forgets the changes up to an earlier revision. */
    public void compact(String session, long revision, ByteString snapshot, long forgetUpTo) {
        database.transaction(sql -> {
            sql.update("""
                    INSERT INTO snapshots SELECT id, ?, ? FROM sessions WHERE id = ?
                    ON CONFLICT (session) DO UPDATE SET revision = excluded.revision, contents = excluded.contents
                    WHERE snapshots.revision < excluded.revision""", revision, snapshot.toByteArray(), session);
            return sql.update("DELETE FROM changes WHERE session = ? AND revision <= ?", session, forgetUpTo);
        });
    }

    /** The summaries of the sessions whose ids come after one, in order. */
    public List<ByteString> summaries(String after, int limit) {
        return database.transaction(sql -> sql.all(
                row -> bytes(row, 1), "SELECT summary FROM sessions WHERE id > ? ORDER BY id LIMIT ?", after, limit));
    }

    /** Returns whether there was such a session. */
    public boolean delete(String session) {
        return database.transaction(sql -> sql.update("DELETE FROM sessions WHERE id = ?", session) > 0);
    }

    private static Head readHead(ResultSet row) throws SQLException {
        return new Head(row.getLong(1), row.getLong(2), row.getLong(3));
    }

    private static Entry readEntry(ResultSet row) throws SQLException {
        return new Entry(readHead(row), row.getString(4), row.getLong(5), row.getLong(6), bytes(row, 7), bytes(row, 8));
    }

    private static ByteString bytes(ResultSet row, int column) throws SQLException {
        return UnsafeByteOperations.unsafeWrap(row.getBytes(column));
    }

    @Override
    public void close() {
        database.close();
    }
}
