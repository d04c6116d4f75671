package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface DocumentRows {
    /** A snapshot, or an edit. */
    record Packed(long revision, byte[] content) {}

    record Worked(String teamId, String lessonId, Instant workedAt) {}

    @SqlUpdate("INSERT INTO documents VALUES (:id, :teamId, :lessonId, :invitationId, NULL) ON CONFLICT DO NOTHING")
    void add(String id, @Nullable String teamId, @Nullable String lessonId, @Nullable String invitationId);

    /** Whether the document is still there. */
    @SqlUpdate("UPDATE documents SET worked_at = :now WHERE id = :id")
    boolean touch(String id, Instant now);

    /** The latest comes last. */
    @SqlQuery("""
            SELECT team_id, lesson_id, worked_at FROM teams JOIN documents ON team_id = teams.id
            WHERE class_id = :classId AND worked_at IS NOT NULL ORDER BY worked_at""")
    List<Worked> workedIn(String classId);

    @SqlQuery("SELECT revision, content FROM document_snapshots WHERE document_id = :id")
    Optional<Packed> snapshot(String id);

    @SqlUpdate("""
            INSERT INTO document_snapshots VALUES (:id, :revision, :content)
            ON CONFLICT (document_id) DO UPDATE SET revision = :revision, content = :content""")
    void putSnapshot(String id, long revision, byte[] content);

    @SqlUpdate("INSERT INTO document_edits VALUES (:id, :revision, :content)")
    void addEdit(String id, long revision, byte[] content);

    @SqlQuery("""
            SELECT revision, content FROM document_edits WHERE document_id = :id AND revision > :revision
            ORDER BY revision""")
    List<Packed> editsAfter(String id, long revision);

    @SqlUpdate("DELETE FROM document_edits WHERE document_id = :id AND revision > :revision")
    void removeEditsAfter(String id, long revision);

    @SqlUpdate("DELETE FROM document_edits WHERE document_id = :id AND revision <= :revision")
    void removeEditsUpTo(String id, long revision);

    /** A team with no members, whose benches are a teacher's own. */
    @SqlUpdate("""
            INSERT INTO teams (id, class_id, name, solo, seed) VALUES (:id, :classId, :name, :solo, :seed)
            ON CONFLICT DO NOTHING""")
    void addTeachersTeam(@BindMethods Team team);
}
