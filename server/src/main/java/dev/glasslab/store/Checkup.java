package dev.glasslab.store;

import dev.glasslab.input.BadInputException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.sql.DataSource;
import org.flywaydb.core.api.FlywayException;

/** Looks a database over, and changes nothing in it. */
public final class Checkup {
    private Checkup() {}

    /**
     * Says what it is, in a few words.
     *
     * @throws BadInputException if a server could not use it
     */
    public static String of(Location location) {
        DataSource readers = location.readers();
        try (Connection connection = readers.getConnection()) {
            if (location instanceof SqliteFolder && !isSound(connection)) {
                throw new BadInputException(location.toString(), 0, "The database is damaged. Restore a backup.");
            }
            return location + ": " + connection.getMetaData().getDatabaseProductName() + " "
                    + connection.getMetaData().getDatabaseProductVersion().replaceFirst(" .*", "") + ", "
                    + Migrations.version(location, readers)
                            .map(version -> "at migration " + version)
                            .orElse("empty")
                    + (location.isInUse() ? ", in use by a server" : "");
        } catch (SQLException | FlywayException e) {
            throw location.unusable(e);
        }
    }

    static boolean isSound(Connection sqlite) throws SQLException {
        try (Statement statement = sqlite.createStatement();
                ResultSet verdict = statement.executeQuery("PRAGMA integrity_check")) {
            return verdict.next() && verdict.getString(1).equals("ok");
        }
    }
}
