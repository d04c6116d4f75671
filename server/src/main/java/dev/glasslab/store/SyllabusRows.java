package dev.glasslab.store;

import java.util.List;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface SyllabusRows {
    @SqlUpdate("""
            INSERT INTO class_lessons (class_id, lesson_id, version_id, place)
            VALUES (:classId, :lessonId, :versionId, :place)""")
    void add(String classId, String lessonId, String versionId, int place);

    @SqlQuery("""
            SELECT c.lesson_id, version_id, title, summary FROM class_lessons c JOIN lesson_versions ON id = version_id
            WHERE class_id = :classId ORDER BY place""")
    List<ClassLesson> ofClass(String classId);
}
