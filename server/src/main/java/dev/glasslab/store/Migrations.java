package dev.glasslab.store;

import dev.glasslab.input.BadInputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.MigrationVersion;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings tables up to date with the scripts in {@code resources/migrations}. A script that is released never changes. */
final class Migrations {
    static final String HISTORY_TABLE = "flyway_schema_history";

    private Migrations() {}

    static void apply(Location location, DataSource connections, MigrationVersion upTo) {
        // For its refusal of a later version's tables, which Flyway would let this one loose on.
        var unused = version(location, connections);
        configuration(connections).target(upTo).load().migrate();
    }

    /** Empty for a database that Glasslab has never opened. */
    static Optional<MigrationVersion> version(Location location, DataSource connections) {
        Optional<MigrationInfo> current =
                Optional.ofNullable(configuration(connections).load().info().current());
        if (current.isPresent() && current.get().getState() == MigrationState.FUTURE_SUCCESS) {
            throw new BadInputException(
                    location.toString(),
                    0,
                    "A later Glasslab has written this database, so this one leaves it alone. Use that version.");
        }
        return current.map(MigrationInfo::getVersion);
    }

    static boolean hasHistory(Connection connection) throws SQLException {
        try (ResultSet table = connection.getMetaData().getTables(null, connection.getSchema(), HISTORY_TABLE, null)) {
            return table.next();
        }
    }

    private static FluentConfiguration configuration(DataSource connections) {
        return Flyway.configure()
                .dataSource(connections)
                .locations("classpath:migrations")
                .table(HISTORY_TABLE);
    }
}
