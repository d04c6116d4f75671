package dev.glasslab.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.Semaphore;
import javax.sql.DataSource;
import org.jdbi.v3.core.ConnectionFactory;
import org.jspecify.annotations.Nullable;

/**
 * While the database is lost, one caller at a time waits for a connection, and the others are refused at once. If all of
 * them waited, they would soon hold every thread of the server, and the benches' viewers would stall too.
 */
final class Breaker implements ConnectionFactory {
    private final DataSource pool;
    private final Semaphore scout = new Semaphore(1);
    private volatile @Nullable SQLException lost;

    Breaker(DataSource pool) {
        this.pool = pool;
    }

    @Override
    public Connection openConnection() throws SQLException {
        SQLException cause = lost;
        if (cause == null) {
            return connect();
        }
        if (!scout.tryAcquire()) {
            throw cause;
        }
        try {
            return connect();
        } finally {
            scout.release();
        }
    }

    private Connection connect() throws SQLException {
        try {
            Connection connection = pool.getConnection();
            lost = null;
            return connection;
        } catch (SQLTransientConnectionException timeout) {
            // A pool that is only busy has no failure to give as the cause.
            if (timeout.getCause() instanceof SQLException cause) {
                lost = cause;
                throw cause;
            }
            throw timeout;
        }
    }
}
