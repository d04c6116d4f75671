package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface LearnerRows {
    @SqlUpdate("""
            INSERT INTO learners (id, class_id, team_id, name, created_at)
            VALUES (:id, :classId, :teamId, :name, :now)""")
    void add(@BindMethods Learner learner, Instant now);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId AND id = :id")
    Optional<Learner> find(String classId, String id);

    @SqlQuery("SELECT * FROM learners WHERE class_id = :classId ORDER BY lower(name)")
    List<Learner> ofClass(String classId);

    @SqlQuery("SELECT * FROM learners WHERE team_id = :teamId ORDER BY lower(name)")
    List<Learner> ofTeam(String teamId);

    @SqlUpdate("UPDATE learners SET team_id = :teamId WHERE id = :id")
    void move(String id, String teamId);
}
