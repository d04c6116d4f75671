package dev.glasslab.store;

import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface LeaseRows {
    @SqlQuery("SELECT taken_at FROM leases WHERE subject = :subject")
    Optional<Instant> takenAt(String subject);

    @SqlUpdate("""
            INSERT INTO leases VALUES (:subject, :classId, :invitationId, :server, :token, :now)
            ON CONFLICT (subject) DO UPDATE SET server = :server, token = :token, taken_at = :now""")
    void take(
            String subject,
            @Nullable String classId,
            @Nullable String invitationId,
            String server,
            String token,
            Instant now);

    /** An update and not a query, so that the row stays locked until the transaction is over. */
    @SqlUpdate("UPDATE leases SET token = token WHERE subject = :subject AND token = :token")
    boolean confirm(String subject, String token);

    @SqlQuery("SELECT token FROM leases WHERE server = :server")
    Set<String> tokensOf(String server);

    @SqlUpdate("DELETE FROM leases WHERE subject = :subject AND token = :token")
    void release(String subject, String token);
}
