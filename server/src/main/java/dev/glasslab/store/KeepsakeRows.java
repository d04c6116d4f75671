package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindList;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface KeepsakeRows {
    record Departure(String documentId, String learnerId, Instant leftAt) {}

    /** From the shared teams of a class, for each document that has no keepsake of it yet. */
    @SqlQuery("""
            SELECT d.id AS document_id, m.learner_id, m.left_at
            FROM teams t JOIN team_members m ON m.team_id = t.id JOIN documents d ON d.team_id = t.id
            WHERE t.class_id = :classId AND NOT t.solo AND m.left_at IS NOT NULL
                AND d.lesson_id IN (<lessonIds>)
                AND NOT EXISTS (SELECT 1 FROM keepsakes k
                    WHERE k.document_id = d.id AND k.learner_id = m.learner_id AND k.left_at = m.left_at)""")
    List<Departure> unkept(String classId, @BindList("lessonIds") List<String> lessonIds);

    @SqlUpdate("""
            INSERT INTO keepsakes VALUES (:documentId, :learnerId, :leftAt, :revision, :content)
            ON CONFLICT (document_id, learner_id)
            DO UPDATE SET left_at = :leftAt, revision = :revision, content = :content""")
    void put(@BindMethods Departure departure, long revision, byte[] content);

    @SqlQuery("""
            SELECT revision, content FROM keepsakes
            WHERE document_id = :documentId AND learner_id = :learnerId AND left_at = :leftAt""")
    Optional<DocumentRows.Packed> find(@BindMethods Departure departure);
}
