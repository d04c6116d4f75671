package dev.glasslab.store;

import java.util.List;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface CourseRows {
    record Heading(String id, String name) {}

    @SqlUpdate("""
            INSERT INTO courses (id, instructor_id, name) VALUES (:id, :instructorId, :name)
            ON CONFLICT (id) DO UPDATE SET name = excluded.name""")
    void put(String id, String instructorId, String name);

    @SqlQuery("SELECT id, name FROM courses WHERE instructor_id = :instructorId ORDER BY name, id")
    List<Heading> of(String instructorId);

    @SqlUpdate("DELETE FROM courses WHERE id = :id")
    void remove(String id);

    @SqlQuery("SELECT source FROM course_lessons WHERE course_id = :courseId ORDER BY place")
    List<String> sources(String courseId);

    @SqlUpdate("DELETE FROM course_lessons WHERE course_id = :courseId")
    void empty(String courseId);

    @SqlUpdate("INSERT INTO course_lessons (course_id, place, source) VALUES (:courseId, :place, :source)")
    void addLesson(String courseId, int place, String source);
}
