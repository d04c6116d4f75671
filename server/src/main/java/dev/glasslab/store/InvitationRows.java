package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface InvitationRows {
    /** It has a lesson, or else the board of a playground. */
    record Invitation(
            String id, @Nullable String lessonId, @Nullable String board, int seed) {}

    record Size(String id, long bytes) {}

    @SqlUpdate("INSERT INTO invitations VALUES (:id, :lessonId, :board, :seed, :now)")
    void add(@BindMethods Invitation invitation, Instant now);

    @SqlQuery("SELECT * FROM invitations WHERE id = :id AND used_at >= :usedSince")
    Optional<Invitation> find(String id, Instant usedSince);

    @SqlQuery("SELECT count(*) FROM invitations")
    int count();

    @SqlQuery("""
            SELECT invitation_id AS id,
                (SELECT coalesce(sum(length(content)), 0) FROM document_snapshots WHERE document_id = documents.id)
                + (SELECT coalesce(sum(length(content)), 0) FROM document_edits WHERE document_id = documents.id)
                + (SELECT coalesce(sum(length(content)), 0) FROM document_versions WHERE document_id = documents.id)
                AS bytes
            FROM documents WHERE invitation_id IS NOT NULL ORDER BY bytes""")
    List<Size> smallestFirst();

    @SqlUpdate("DELETE FROM invitations WHERE id = :id")
    void remove(String id);

    @SqlUpdate("UPDATE invitations SET used_at = :now WHERE id = :id")
    void use(String id, Instant now);

    @SqlUpdate("DELETE FROM invitations WHERE used_at < :time")
    void removeUnusedSince(Instant time);
}
