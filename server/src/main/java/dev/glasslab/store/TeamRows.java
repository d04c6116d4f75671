package dev.glasslab.store;

import java.time.Instant;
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

    @SqlUpdate("""
            INSERT INTO team_members (team_id, learner_id) VALUES (:teamId, :learnerId)
            ON CONFLICT (team_id, learner_id) DO UPDATE SET left_at = NULL""")
    void addMember(String teamId, String learnerId);

    @SqlUpdate("UPDATE team_members SET left_at = :now WHERE learner_id = :learnerId AND left_at IS NULL")
    void leave(String learnerId, Instant now);

    @SqlQuery("SELECT left_at FROM team_members WHERE team_id = :teamId AND learner_id = :learnerId")
    Optional<Instant> leftAt(String teamId, String learnerId);

    @SqlQuery("SELECT teams.* FROM teams JOIN team_members ON team_id = id WHERE learner_id = :learnerId")
    List<Team> everJoinedBy(String learnerId);

    @SqlQuery("SELECT teams.* FROM teams JOIN team_members ON team_id = id WHERE learner_id = :learnerId AND solo")
    Team soloOf(String learnerId);

    /** Empty ones too. */
    @SqlQuery("SELECT * FROM teams WHERE class_id = :classId AND NOT solo ORDER BY length(name), lower(name)")
    List<Team> shared(String classId);

    @SqlUpdate("UPDATE teams SET name = :name WHERE id = :id")
    void rename(String id, String name);

    @SqlUpdate("DELETE FROM teams WHERE id = :id")
    void delete(String id);

    @SqlQuery("SELECT count(*) FROM teams WHERE class_id = :classId AND NOT solo")
    int countShared(String classId);
}
