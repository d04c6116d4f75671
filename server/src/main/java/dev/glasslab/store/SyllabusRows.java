package dev.glasslab.store;

import java.util.List;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface SyllabusRows {
    /**
     * A lesson that a class has or once had.
     *
     * @param source where it came from, which is where its other versions are
     * @param number of its version, or 0 for one of the server's lessons
     */
    record Entry(
            String lessonId,
            String versionId,
            String title,
            String summary,
            String source,
            int number,
            boolean listed) {}

    @SqlUpdate("""
            INSERT INTO class_lessons (class_id, lesson_id, version_id, source, number, listed, place)
            VALUES (:classId, :lessonId, :versionId, :source, :number, TRUE, :place)""")
    void add(String classId, String lessonId, String versionId, String source, int number, int place);

    @SqlQuery("""
            SELECT c.lesson_id, version_id, title, summary FROM class_lessons c JOIN lesson_versions ON id = version_id
            WHERE class_id = :classId AND listed ORDER BY place""")
    List<ClassLesson> ofClass(String classId);

    @SqlQuery("""
            SELECT c.lesson_id, version_id, title, summary, source, number, listed
            FROM class_lessons c JOIN lesson_versions ON id = version_id WHERE class_id = :classId ORDER BY place""")
    List<Entry> entries(String classId);

    @SqlQuery("SELECT COALESCE(MAX(place), 0) + 1 FROM class_lessons WHERE class_id = :classId")
    int nextPlace(String classId);

    @SqlUpdate(
            "UPDATE class_lessons SET listed = TRUE, place = :place WHERE class_id = :classId AND lesson_id = :lessonId")
    void list(String classId, String lessonId, int place);

    @SqlUpdate("UPDATE class_lessons SET listed = FALSE WHERE class_id = :classId AND lesson_id = :lessonId")
    void unlist(String classId, String lessonId);

    @SqlUpdate("""
            UPDATE class_lessons SET version_id = :versionId, number = :number
            WHERE class_id = :classId AND lesson_id = :lessonId""")
    void move(String classId, String lessonId, String versionId, int number);
}
