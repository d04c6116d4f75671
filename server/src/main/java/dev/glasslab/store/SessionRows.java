package dev.glasslab.store;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface SessionRows {
    @SqlUpdate("INSERT INTO sessions VALUES (:tokenHash, :instructorId, :learnerId, :expiresAt)")
    void add(String tokenHash, @Nullable String instructorId, @Nullable String learnerId, Instant expiresAt);

    @SqlQuery("""
            SELECT instructors.* FROM sessions JOIN instructors ON id = instructor_id
            WHERE token_hash = :tokenHash AND expires_at > :now""")
    Optional<Instructor> instructor(String tokenHash, Instant now);

    @SqlQuery("""
            SELECT learners.* FROM sessions JOIN learners ON id = learner_id
            WHERE token_hash = :tokenHash AND expires_at > :now""")
    Optional<Learner> learner(String tokenHash, Instant now);

    @SqlUpdate("DELETE FROM sessions WHERE token_hash = :tokenHash")
    void end(String tokenHash);

    @SqlUpdate("DELETE FROM sessions WHERE instructor_id = :instructorId")
    void endOfInstructor(String instructorId);

    @SqlUpdate("DELETE FROM sessions WHERE learner_id = :learnerId")
    void endOfLearner(String learnerId);

    @SqlUpdate("DELETE FROM sessions WHERE expires_at <= :now")
    void sweep(Instant now);
}
