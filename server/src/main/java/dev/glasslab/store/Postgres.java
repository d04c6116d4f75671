package dev.glasslab.store;

import dev.glasslab.input.BadInputException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.postgresql.ds.PGSimpleDataSource;

/** A database on a PostgreSQL server. */
public final class Postgres implements Location {
    private static final Pattern URL = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?://(?:(?<user>[^:/?]*)(?::(?<password>[^/]*))?@)?(?<place>[^/@?]+/[^/@?]+)(?<options>\\?.*)?");
    private static final String APPLICATION = "glasslab";
    private static final int SILENCE_SECONDS = 15;
    // The driver logs an address that it cannot read, password and all.
    private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

    private final Matcher url;

    /** Takes an address as psql does, {@code postgresql://user:password@host:port/name?options}, or as JDBC does. */
    public Postgres(String address) {
        DRIVER_LOG.setLevel(Level.OFF);
        url = URL.matcher(address.strip());
        if (!url.matches()) {
            throw malformed();
        }
    }

    @Override
    public DataSource connections() {
        PGSimpleDataSource source = source();
        source.setApplicationName(APPLICATION);
        // Without it, a request would wait for many minutes on a database that has dropped off the network.
        source.setSocketTimeout(SILENCE_SECONDS);
        return source;
    }

    @Override
    public DataSource readers() {
        return source();
    }

    /** A server's connections show that it is there. */
    @Override
    public AutoCloseable occupy() {
        return () -> {};
    }

    @Override
    public boolean isInUse() throws SQLException {
        try (Connection connection = readers().getConnection();
                Statement statement = connection.createStatement();
                ResultSet others = statement.executeQuery("SELECT 1 FROM pg_stat_activity"
                        + " WHERE datname = current_database() AND application_name = '" + APPLICATION + "'")) {
            return others.next();
        }
    }

    @Override
    public String toString() {
        return "postgresql://" + url.group("place");
    }

    private PGSimpleDataSource source() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        try {
            source.setUrl("jdbc:" + this + (url.group("options") == null ? "" : url.group("options")));
            if (url.group("user") != null) {
                source.setUser(decoded(url.group("user")));
            }
            if (url.group("password") != null) {
                source.setPassword(decoded(url.group("password")));
            }
        } catch (IllegalArgumentException e) {
            throw malformed();
        }
        source.setConnectTimeout((int) PATIENCE.toSeconds());
        return source;
    }

    private static String decoded(String part) {
        return URLDecoder.decode(part.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static BadInputException malformed() {
        return new BadInputException("--database needs an address such as postgresql://user:password@host:5432/name."
                + " In a password, write / as %2F and % as %25.");
    }
}
