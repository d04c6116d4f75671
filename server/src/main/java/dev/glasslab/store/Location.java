package dev.glasslab.store;

import dev.glasslab.input.BadInputException;
import java.sql.SQLException;
import java.time.Duration;
import javax.sql.DataSource;

/** Where a database is. Its {@code toString} is for messages, and has no password in it. */
public sealed interface Location permits SqliteFolder, Postgres {
    /** How long a statement waits for a connection or a lock. */
    Duration PATIENCE = Duration.ofSeconds(5);

    /** Connections for everyday use. An empty database is made if that is possible. */
    DataSource connections();

    /** Connections for long reads that hold no writer up. The database must exist. */
    DataSource readers();

    /** Shows to {@link #isInUse} that a server is at work, until the result is closed or the process ends. */
    AutoCloseable occupy();

    boolean isInUse() throws SQLException;

    default BadInputException unusable(Throwable failure) {
        Throwable cause = failure;
        while (!(cause instanceof SQLException) && cause.getCause() != null) {
            cause = cause.getCause();
        }
        return new BadInputException(toString(), 0, "The database cannot be used: " + cause.getMessage());
    }
}
