package dev.glasslab.store;

import java.util.List;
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

    @SqlQuery("SELECT * FROM classes WHERE code = :code")
    Optional<SchoolClass> withCode(String code);

    @SqlQuery("""
            SELECT classes.*, (SELECT count(*) FROM learners WHERE learners.class_id = classes.id) AS learners
            FROM classes JOIN class_teachers ON class_id = id
            WHERE instructor_id = :instructorId ORDER BY created_at DESC""")
    List<ClassSummary> taughtBy(String instructorId);

    @SqlQuery("""
            SELECT instructors.* FROM instructors JOIN class_teachers ON instructor_id = id
            WHERE class_id = :classId ORDER BY lower(name)""")
    List<Instructor> teachers(String classId);

    @SqlUpdate("DELETE FROM class_teachers WHERE class_id = :classId AND instructor_id = :instructorId")
    boolean removeTeacher(String classId, String instructorId);

    @SqlUpdate("UPDATE classes SET name = :name, time_zone = :timeZone WHERE id = :id")
    void describe(String id, String name, String timeZone);

    @SqlUpdate("UPDATE classes SET locked = :locked WHERE id = :id")
    void lock(String id, boolean locked);

    @SqlUpdate("UPDATE classes SET code = :code WHERE id = :id")
    void setCode(String id, String code);

    @SqlQuery("SELECT team_size FROM classes WHERE id = :id")
    Optional<Integer> teamSize(String id);

    @SqlUpdate("UPDATE classes SET team_size = :size WHERE id = :id")
    void setTeamSize(String id, int size);

    @SqlUpdate("DELETE FROM classes WHERE id = :id")
    void delete(String id);
}
