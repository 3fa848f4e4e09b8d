package dev.bricard.server.store;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The queries on sessions, in SQL that any {@link Database} accepts. One that takes a bare id trusts that its owner was checked. */
public final class Store implements AutoCloseable {
    private static final String SELECT_ENTRY =
            "SELECT revision, undo, redo, request_id, fingerprint, beneath, forward, inverse FROM changes ";

    private static final int IDS_PER_QUERY = 1000;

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

    public boolean isShared() {
        return database.isShared();
    }

    /** Throws unless the database answers, and still has a schema that this release knows. */
    public void check() {
        database.transaction(Schema::version);
    }

    /** Makes a session, and returns its id, or that of the session already made under the same request id. */
    public String create(SessionKey session, ByteString summary, Entry first) {
        return database.transaction(sql -> {
            int made = sql.update(
                    "INSERT INTO sessions VALUES (?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    session.id(),
                    first.requestId(),
                    first.head().revision(),
                    summary.toByteArray(),
                    session.owner());
            if (made == 0) {
                return createdBy(sql, session.owner(), first.requestId()).orElseThrow();
            }
            insert(sql, session.id(), first);
            return session.id();
        });
    }

    public Optional<String> createdBy(String owner, String requestId) {
        return database.transaction(sql -> createdBy(sql, owner, requestId));
    }

    private static Optional<String> createdBy(Sql sql, String owner, String requestId) throws SQLException {
        return sql.first(
                row -> row.getString(1),
                "SELECT id FROM sessions WHERE owner = ? AND request_id = ? AND request_id <> ''",
                owner,
                requestId);
    }

    public long count(String owner) {
        return database.transaction(
                sql -> sql.first(row -> row.getLong(1), "SELECT COUNT(*) FROM sessions WHERE owner = ?", owner)
                        .orElseThrow());
    }

    public Optional<Long> revision(SessionKey session) {
        return database.transaction(sql -> revision(sql, session));
    }

    private static Optional<Long> revision(Sql sql, SessionKey session) throws SQLException {
        return sql.first(
                row -> row.getLong(1),
                "SELECT revision FROM sessions WHERE id = ? AND owner = ?",
                session.id(),
                session.owner());
    }

    /** By id, of those that exist, whoever owns them. */
    public Map<String, Long> revisions(List<String> sessions) {
        Map<String, Long> found = new HashMap<>();
        for (int start = 0; start < sessions.size(); start += IDS_PER_QUERY) {
            List<String> some = sessions.subList(start, Math.min(sessions.size(), start + IDS_PER_QUERY));
            String query = "SELECT id, revision FROM sessions WHERE id IN (?" + ", ?".repeat(some.size() - 1) + ")";
            database.transaction(
                            sql -> sql.all(row -> Map.entry(row.getString(1), row.getLong(2)), query, some.toArray()))
                    .forEach(row -> found.put(row.getKey(), row.getValue()));
        }
        return found;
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

    public Optional<History> history(SessionKey key) {
        String session = key.id();
        return database.transaction(sql -> {
            if (revision(sql, key).isEmpty()) {
                return Optional.empty();
            }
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

    /** The summaries of an owner's sessions whose ids come after one, in order. */
    public List<ByteString> summaries(String owner, String after, int limit) {
        return database.transaction(sql -> sql.all(
                row -> bytes(row, 1),
                "SELECT summary FROM sessions WHERE owner = ? AND id > ? ORDER BY id LIMIT ?",
                owner,
                after,
                limit));
    }

    /** Removes a session, and returns true, if it is at this revision. */
    public boolean delete(String session, long revision) {
        return database.transaction(
                sql -> sql.update("DELETE FROM sessions WHERE id = ? AND revision = ?", session, revision) > 0);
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
