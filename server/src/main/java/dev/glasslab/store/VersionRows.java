package dev.glasslab.store;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface VersionRows {
    record Packed(String lessonId, byte[] zip) {}

    @SqlUpdate("""
            INSERT INTO lesson_versions (id, lesson_id, title, summary, zip, created_at)
            VALUES (:id, :lessonId, :title, :summary, :zip, :now) ON CONFLICT DO NOTHING""")
    void add(String id, String lessonId, String title, String summary, byte[] zip, Instant now);

    @SqlQuery("SELECT EXISTS (SELECT 1 FROM lesson_versions WHERE id = :id)")
    boolean has(String id);

    @SqlQuery("SELECT lesson_id, zip FROM lesson_versions WHERE id = :id")
    Optional<Packed> find(String id);
}
