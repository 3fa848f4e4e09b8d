package dev.bricard.server.store;

import java.sql.SQLException;

/** A SQL engine that holds the current {@link Schema}. */
public interface Database extends AutoCloseable {
    /** Statements to run together. They may be run more than once, so they must have no other effect. */
    @FunctionalInterface
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    /** Runs the work on one consistent state, and commits it durably unless it throws. */
    <T> T transaction(Work<T> work);

    /** Whether other daemons may be changing it too. */
    boolean isShared();

    @Override
    void close();
}
