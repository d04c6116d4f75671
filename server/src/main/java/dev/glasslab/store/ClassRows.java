package dev.glasslab.store;

import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface ClassRows {
    @SqlUpdate("""
            INSERT INTO classes (id, code, name, time_zone, locked, created_at)
            VALUES (:id, :code, :name, :timeZone, :locked, :createdAt)""")
    void add(@BindMethods SchoolClass schoolClass);

    @SqlQuery("SELECT * FROM classes WHERE id = :id")
    Optional<SchoolClass> find(String id);

    @SqlUpdate("INSERT INTO class_teachers VALUES (:classId, :instructorId) ON CONFLICT DO NOTHING")
    void addTeacher(String classId, String instructorId);

    @SqlQuery(
            "SELECT EXISTS (SELECT 1 FROM class_teachers WHERE class_id = :classId AND instructor_id = :instructorId)")
    boolean isTaughtBy(String classId, String instructorId);
}
