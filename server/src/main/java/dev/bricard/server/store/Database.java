package dev.bricard.server.store;

import java.sql.SQLException;

/** A SQL engine that holds the current {@link Schema}. */
public interface Database extends AutoCloseable {
    /** Statements to run together. */
    @FunctionalInterface
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    /** Runs the work on one consistent state, and commits it durably unless it throws. */
    <T> T transaction(Work<T> work);

    @Override
    void close();
}
