package dev.bricard.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.net.URLDecoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.postgresql.ds.PGSimpleDataSource;

/** PostgreSQL through a pool of connections. Any number of daemons may share it. */
public final class PostgresDatabase implements Database {
    private static final Pattern URL = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?://(?:(?<user>[^:@/]*)(?::(?<password>[^@/]*))?@)?(?<place>[\\w.,:\\[\\]-]+/[^/?@]+)(?:\\?(?<options>.*))?");

    private static final Duration WAIT_FOR_CONNECTION = Duration.ofSeconds(2);
    private static final int WAIT_FOR_ANSWER_SECONDS = 30;

    /** A serialization failure and a deadlock: another transaction won, and this one can be run again. */
    private static final Set<String> LOST_RACE = Set.of("40001", "40P01");

    private static final int MOST_ATTEMPTS = 20;

    /** Any number that other users of the database are unlikely to lock. */
    private static final long MIGRATION_LOCK = 0x62726963617264L;

    private final HikariDataSource pool;

    private PostgresDatabase(HikariDataSource pool) {
        this.pool = pool;
    }

    /** Opens {@code postgresql://USER:PASSWORD@HOST:PORT/DATABASE?OPTION=VALUE}. No message repeats its secrets. */
    public static PostgresDatabase at(String url) {
        Matcher parts = URL.matcher(url);
        if (!parts.matches()) {
            throw new StoreException(
                    "A database's URL looks like postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with any @ or / in the password written %40 or %2F.",
                    null);
        }
        try {
            PGSimpleDataSource source = source(parts);
            migrate(source);
            return new PostgresDatabase(new HikariDataSource(poolOf(source)));
        } catch (SQLException failure) {
            throw StoreException.of("Cannot open the database at " + parts.group("place"), failure);
        }
    }

    private static PGSimpleDataSource source(Matcher url) throws SQLException {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl("jdbc:postgresql://" + url.group("place"));
            source.setApplicationName("bricard");
            source.setTcpKeepAlive(true);
            source.setSocketTimeout(WAIT_FOR_ANSWER_SECONDS);
            source.setUser(url.group("user") == null ? System.getProperty("user.name") : unescape(url.group("user")));
            if (url.group("password") != null) {
                source.setPassword(unescape(url.group("password")));
            }
            if (url.group("options") != null) {
                for (String option : url.group("options").split("&", -1)) {
                    String[] pair = option.split("=", 2);
                    source.setProperty(pair[0], pair.length == 1 ? "true" : unescape(pair[1]));
                }
            }
        } catch (IllegalArgumentException mayQuoteThePassword) {
            throw new SQLException("its URL has a bad port, or a % that is not followed by two hexadecimal digits");
        }
        return source;
    }

    private static String unescape(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    /** Replicas may start together, so they take turns. */
    private static void migrate(PGSimpleDataSource source) throws SQLException {
        try (Connection connection = source.getConnection()) {
            Sql sql = new Sql(connection);
            sql.all(row -> true, "SELECT pg_advisory_lock(?)", MIGRATION_LOCK);
            connection.setAutoCommit(false);
            Schema.migrate(sql);
            connection.commit();
        }
    }

    private static HikariConfig poolOf(PGSimpleDataSource source) {
        HikariConfig pool = new HikariConfig();
        pool.setDataSource(source);
        pool.setPoolName("bricard-database");
        pool.setAutoCommit(false);
        pool.setTransactionIsolation("TRANSACTION_REPEATABLE_READ");
        pool.setConnectionTimeout(WAIT_FOR_CONNECTION.toMillis());
        pool.setValidationTimeout(WAIT_FOR_CONNECTION.toMillis() / 2);
        pool.setInitializationFailTimeout(-1);
        // With this setting off, the server would acknowledge a commit that is not yet on disk.
        pool.setConnectionInitSql(
                "SELECT set_config('synchronous_commit', 'on', false) WHERE current_setting('synchronous_commit') = 'off'");
        pool.setIsolateInternalQueries(true);
        return pool;
    }

    @Override
    public <T> T transaction(Work<T> work) {
        for (int attempt = 1; ; attempt++) {
            try (Connection connection = pool.getConnection()) {
                T result = work.run(new Sql(connection));
                connection.commit();
                return result;
            } catch (SQLException failure) {
                if (attempt == MOST_ATTEMPTS || !LOST_RACE.contains(String.valueOf(failure.getSQLState()))) {
                    throw StoreException.of("The database failed", failure);
                }
            }
        }
    }

    @Override
    public boolean isShared() {
        return true;
    }

    @Override
    public void close() {
        pool.close();
    }
}
