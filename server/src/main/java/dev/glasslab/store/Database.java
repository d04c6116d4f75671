package dev.glasslab.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.JdbiException;

/** A migrated database, and the connections to it. What has been written when a call returns is on the disk. */
public final class Database implements AutoCloseable {
    private static final int CONNECTIONS = 10;

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final Map<Class<?>, Object> tables = new ConcurrentHashMap<>();
    private final boolean postgres;
    // SQLite has one writer at a time, and makes the others sleep and retry. A lock hands the turn over at once.
    private final Lock sqliteWriter = new ReentrantLock(true);

    private Database(HikariDataSource pool, boolean postgres) {
        this.pool = pool;
        this.postgres = postgres;
        jdbi = Mappings.install(Jdbi.create(new Breaker(pool)));
    }

    /** Brings its tables up to date. */
    public static Database open(Location location) {
        DataSource connections = location.connections();
        HikariConfig config = new HikariConfig();
        config.setDataSource(connections);
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(Location.PATIENCE.toMillis());
        try {
            Migrations.apply(location, connections, MigrationVersion.LATEST);
            return new Database(new HikariDataSource(config), location instanceof Postgres);
        } catch (FlywayException | HikariPool.PoolInitializationException e) {
            throw location.unusable(e);
        }
    }

    /** The SQLite database in a data folder, which is made if it is missing. */
    public static Database in(Path folder) {
        return open(new SqliteFolder(folder));
    }

    /** Whether it can be read just now. */
    public boolean answers() {
        try {
            return jdbi.withHandle(handle -> handle.select("SELECT count(*) FROM " + Migrations.HISTORY_TABLE)
                            .mapTo(int.class)
                            .one())
                    > 0;
        } catch (JdbiException e) {
            return false;
        }
    }

    public boolean isPostgres() {
        return postgres;
    }

    /** The statements of one interface, for any thread. They are part of that thread's transaction, if it has one. */
    public <T> T table(Class<T> statements) {
        return statements.cast(tables.computeIfAbsent(statements, new Borrower(jdbi)::attach));
    }

    /**
     * Does the work wholly or not at all, and at no time beside other work with the same subject, on any server. A
     * transaction inside another is part of it.
     *
     * @param subject what the work reads and then changes, such as the id of a class
     */
    public <T> T transaction(String subject, Supplier<T> work) {
        if (postgres) {
            return jdbi.inTransaction(handle -> {
                handle.execute("SELECT pg_advisory_xact_lock(hashtext(?))", subject);
                return work.get();
            });
        }
        sqliteWriter.lock();
        try {
            return jdbi.inTransaction(handle -> work.get());
        } finally {
            sqliteWriter.unlock();
        }
    }

    /** As {@link #transaction}, for work with no result. */
    public void change(String subject, Runnable work) {
        transaction(subject, () -> {
            work.run();
            return true;
        });
    }

    @Override
    public void close() {
        pool.close();
    }
}
