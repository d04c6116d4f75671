package dev.glasslab.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import com.zaxxer.hikari.pool.HikariPool;
import dev.glasslab.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.apache.commons.io.FileUtils;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.jdbi.v3.core.Jdbi;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A migrated database, and the connections to it. What has been written when a call returns is on the disk. */
public final class Database implements AutoCloseable {
    public static final String SQLITE_FILE = "glasslab.db";
    private static final int CONNECTIONS = 10;
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final HikariDataSource pool;
    private final Jdbi jdbi;
    private final boolean postgres;
    // SQLite has one writer at a time, and makes the others sleep and retry. A lock hands the turn over at once.
    private final Lock sqliteWriter = new ReentrantLock(true);
    private @Nullable Path temporaryFolder;

    private Database(HikariDataSource pool, boolean postgres) {
        this.pool = pool;
        this.postgres = postgres;
        jdbi = Mappings.install(Jdbi.create(pool));
    }

    /** The SQLite database in a data folder, which is made if it is missing. */
    public static Database in(Path folder) {
        Path file = DataFolder.prepare(folder).resolve(SQLITE_FILE);
        SQLiteConfig sqlite = new SQLiteConfig();
        sqlite.setJournalMode(SQLiteConfig.JournalMode.WAL);
        sqlite.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        sqlite.setTransactionMode(SQLiteConfig.TransactionMode.IMMEDIATE);
        sqlite.setBusyTimeout((int) PATIENCE.toMillis());
        sqlite.enforceForeignKeys(true);
        HikariConfig config = new HikariConfig();
        // As a URI, since the driver would take a question mark in a plain path for the start of its options.
        config.setJdbcUrl("jdbc:sqlite:" + file.toUri());
        config.setDataSourceProperties(sqlite.toProperties());
        return open(config, file.toString(), false);
    }

    /** An empty database that is deleted when it is closed. */
    public static Database temporary() {
        try {
            Path folder = Files.createTempDirectory("glasslab");
            Database database = in(folder);
            database.temporaryFolder = folder;
            return database;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The PostgreSQL database at a JDBC address. */
    public static Database at(String url) {
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        return open(config, "--database", true);
    }

    private static Database open(HikariConfig config, String name, boolean postgres) {
        config.setMaximumPoolSize(CONNECTIONS);
        config.setMinimumIdle(2);
        config.setConnectionTimeout(PATIENCE.toMillis());
        HikariDataSource pool;
        try {
            pool = new HikariDataSource(config);
        } catch (HikariPool.PoolInitializationException e) {
            throw unusable(name, e);
        }
        try {
            Flyway.configure()
                    .dataSource(pool)
                    .locations("classpath:migrations")
                    // By default Flyway would let this version loose on the tables of a later one.
                    .ignoreMigrationPatterns(new String[0])
                    .load()
                    .migrate();
        } catch (FlywayException e) {
            pool.close();
            throw unusable(name, e);
        }
        return new Database(pool, postgres);
    }

    private static BadInputException unusable(String name, Exception e) {
        Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
        return new BadInputException(name, 0, "The database cannot be opened: " + cause.getMessage());
    }

    public boolean isPostgres() {
        return postgres;
    }

    /** The statements of one interface, for any thread. They are part of that thread's transaction, if it has one. */
    public <T> T table(Class<T> statements) {
        return jdbi.onDemand(statements);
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
        if (temporaryFolder != null) {
            FileUtils.deleteQuietly(temporaryFolder.toFile());
        }
    }
}
