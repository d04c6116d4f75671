package dev.glasslab.store;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface VersionRows {
    String UNUSED = """
            NOT EXISTS (SELECT 1 FROM class_lessons WHERE version_id = lesson_versions.id)
            AND NOT EXISTS (SELECT 1 FROM editions WHERE version_id = lesson_versions.id)
            AND NOT EXISTS (SELECT 1 FROM submissions WHERE version_id = lesson_versions.id)
            AND NOT EXISTS (SELECT 1 FROM regrades WHERE version_id = lesson_versions.id)
            AND NOT EXISTS (SELECT 1 FROM gradings WHERE version_id = lesson_versions.id)""";

    record Packed(String lessonId, byte[] zip) {}

    @SqlUpdate("""
            INSERT INTO lesson_versions (id, lesson_id, title, summary, zip, created_at)
            VALUES (:id, :lessonId, :title, :summary, :zip, :now) ON CONFLICT DO NOTHING""")
    void add(String id, String lessonId, String title, String summary, byte[] zip, Instant now);

    /** Lets a version that nothing uses count as new, so that it is not removed just before something does. */
    @SqlUpdate("UPDATE lesson_versions SET created_at = :now WHERE id = :id AND " + UNUSED)
    void renew(String id, Instant now);

    @SqlUpdate("DELETE FROM lesson_versions WHERE created_at < :before AND " + UNUSED)
    void removeUnused(Instant before);

    @SqlQuery("SELECT EXISTS (SELECT 1 FROM lesson_versions WHERE id = :id)")
    boolean has(String id);

    @SqlQuery("SELECT lesson_id, zip FROM lesson_versions WHERE id = :id")
    Optional<Packed> find(String id);
}
