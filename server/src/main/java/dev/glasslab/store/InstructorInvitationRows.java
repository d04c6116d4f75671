package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface InstructorInvitationRows {
    @SqlUpdate("INSERT INTO instructor_invitations VALUES (:id, :tokenHash, :inviterId, :invitee, :expiresAt)")
    void add(@BindMethods InstructorInvitation invitation, String tokenHash, @Nullable String inviterId);

    @SqlQuery("SELECT * FROM instructor_invitations WHERE token_hash = :tokenHash AND expires_at > :now")
    Optional<InstructorInvitation> find(String tokenHash, Instant now);

    @SqlQuery(
            "SELECT * FROM instructor_invitations WHERE inviter_id = :inviterId AND expires_at > :now ORDER BY expires_at")
    List<InstructorInvitation> from(String inviterId, Instant now);

    @SqlUpdate("DELETE FROM instructor_invitations WHERE id = :id AND inviter_id = :inviterId")
    boolean revoke(String inviterId, String id);

    /** Once there is an instructor, no link for the first one may work. */
    @SqlUpdate("DELETE FROM instructor_invitations WHERE id = :id OR inviter_id IS NULL")
    void useUp(String id);

    @SqlUpdate("DELETE FROM instructor_invitations WHERE expires_at <= :now")
    void sweep(Instant now);
}
