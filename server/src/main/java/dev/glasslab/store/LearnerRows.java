package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface LearnerRows {
    @SqlUpdate("""
            INSERT INTO learners (id, class_id, team_id, name, name_key, code, student_id, created_at)
            VALUES (:id, :classId, :teamId, :name, :nameKey, :code, :studentId, :now)""")
    void add(@BindMethods Learner learner, String nameKey, String code, String studentId, Instant now);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId AND id = :id")
    Optional<Learner> find(String classId, String id);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId ORDER BY name_key")
    List<Learner> ofClass(String classId);

    @SqlQuery("SELECT * FROM learners WHERE team_id = :teamId ORDER BY name_key")
    List<Learner> ofTeam(String teamId);

    @SqlUpdate("UPDATE learners SET team_id = :teamId WHERE id = :id")
    void move(String id, String teamId);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId ORDER BY name_key")
    List<LearnerCard> cards(String classId);

    @SqlQuery("SELECT count(*) FROM learners WHERE class_id = :classId")
    int count(String classId);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId AND name_key = :nameKey")
    Optional<Learner> withName(String classId, String nameKey);

    @SqlQuery("SELECT * FROM learners WHERE code = :code")
    Optional<Learner> withCode(String code);

    @SqlQuery("SELECT code FROM learners WHERE id = :id")
    String code(String id);

    /** Whether this is the first time. */
    @SqlUpdate("UPDATE learners SET arrived_at = :now WHERE id = :id AND arrived_at IS NULL")
    boolean arrive(String id, Instant now);

    @SqlUpdate("UPDATE learners SET name = :name, name_key = :nameKey WHERE id = :id")
    void rename(String id, String name, String nameKey);

    @SqlUpdate("UPDATE learners SET student_id = :studentId WHERE id = :id")
    void setStudentId(String id, String studentId);

    @SqlUpdate("UPDATE learners SET code = :code WHERE id = :id")
    void setCode(String id, String code);

    @SqlUpdate("DELETE FROM learners WHERE id = :id")
    void delete(String id);
}
