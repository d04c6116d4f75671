package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface EditionRows {
    @SqlUpdate("""
            INSERT INTO editions (draft_id, number, version_id, note, published_at)
            VALUES (:draftId, :number, :versionId, :note, :now)""")
    void add(String draftId, int number, String versionId, String note, Instant now);

    @SqlQuery("""
            SELECT e.*, title, summary FROM editions e JOIN lesson_versions ON id = version_id
            WHERE draft_id = :draftId ORDER BY number DESC""")
    List<Edition> ofDraft(String draftId);

    @SqlQuery("""
            SELECT e.*, v.title, v.summary FROM drafts d
            JOIN editions e ON e.draft_id = d.id JOIN lesson_versions v ON v.id = e.version_id
            WHERE d.instructor_id = :instructorId AND e.number = (SELECT MAX(number) FROM editions WHERE draft_id = d.id)
            ORDER BY e.published_at DESC""")
    List<Edition> latestOf(String instructorId);
}
