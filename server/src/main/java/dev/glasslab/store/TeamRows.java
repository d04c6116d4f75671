package dev.glasslab.store;

import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface TeamRows {
    @SqlUpdate("INSERT INTO teams (id, class_id, name, solo, seed) VALUES (:id, :classId, :name, :solo, :seed)")
    void add(@BindMethods Team team);

    @SqlQuery("SELECT * FROM teams WHERE class_id = :classId AND id = :id")
    Optional<Team> find(String classId, String id);

    @SqlQuery("""
            SELECT * FROM teams WHERE class_id = :classId AND EXISTS (SELECT 1 FROM learners WHERE team_id = teams.id)
            ORDER BY lower(name)""")
    List<Team> inUse(String classId);

    @SqlUpdate("INSERT INTO team_members VALUES (:teamId, :learnerId) ON CONFLICT DO NOTHING")
    void addMember(String teamId, String learnerId);

    @SqlQuery("SELECT teams.* FROM teams JOIN team_members ON team_id = id WHERE learner_id = :learnerId")
    List<Team> everJoinedBy(String learnerId);
}
