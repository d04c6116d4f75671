package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.customizer.Define;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

/** The queue of gradings, and the regrades that some of them belong to. */
public interface GradingRows {
    /** A grading that one server may work on, until its claim runs out. */
    record Claim(String id, @Nullable String regradeId, int claims, int failures) {}

    /** What grading found. */
    record Outcome(
            boolean passed,
            double score,
            int checksPassed,
            int checks,
            String faults,
            int flashBytes,
            int ramBytes,
            @Nullable Double amperes,
            @Nullable Double awakeShare) {}

    /** A lesson's submissions, graded again beside the grades that count. */
    record Regrade(String id, String classId, String lessonId, String versionId, Instant startedAt) {}

    @SqlUpdate("""
            INSERT INTO gradings (id, submission_id, regrade_id, version_id, place)
            VALUES (:id, :submissionId, :regradeId, :versionId, :place)""")
    void add(String id, String submissionId, @Nullable String regradeId, String versionId, long place);

    @SqlQuery("""
            SELECT place FROM gradings WHERE state = 'WAITING' AND regrade_id IS NULL
            AND EXISTS (SELECT 1 FROM submissions WHERE id = submission_id AND team_id = :teamId) ORDER BY place""")
    List<Long> placesOf(String teamId);

    @SqlQuery("SELECT EXISTS (SELECT 1 FROM gradings WHERE state = 'WAITING' AND claimed_until <= :now)")
    boolean anyUnclaimed(Instant now);

    /** Takes the first in line. The locking clause is PostgreSQL's, or empty. */
    @SqlQuery("""
            UPDATE gradings SET claimed_until = :until, claims = claims + 1 WHERE id = (
                SELECT id FROM gradings WHERE state = 'WAITING' AND claimed_until <= :now ORDER BY place LIMIT 1 <locking>)
            RETURNING id, regrade_id, claims, failures""")
    Optional<Claim> claim(Instant now, Instant until, @Define String locking);

    @SqlUpdate("UPDATE gradings SET claimed_until = :until WHERE id = :id AND state = 'WAITING'")
    void hold(String id, Instant until);

    /** Whether this was the first result. */
    @SqlUpdate("""
            UPDATE gradings SET state = 'GRADED', problem = '', passed = :passed, score = :score,
                checks_passed = :checksPassed, checks = :checks, faults = :faults, flash_bytes = :flashBytes,
                ram_bytes = :ramBytes, amperes = :amperes, awake_share = :awakeShare, findings = :findings
            WHERE id = :id AND state = 'WAITING'""")
    boolean finish(String id, @BindMethods Outcome outcome, byte[] findings);

    /** Whether it was still waiting. */
    @SqlUpdate("""
            UPDATE gradings SET state = :state, problem = :problem, failures = failures + 1, claimed_until = :retryAt
            WHERE id = :id AND state = 'WAITING'""")
    boolean fail(String id, Submission.State state, String problem, Instant retryAt);

    @SqlQuery("SELECT findings FROM gradings WHERE id = :id AND state = 'GRADED'")
    Optional<byte[]> findings(String id);

    @SqlUpdate("INSERT INTO regrades VALUES (:id, :classId, :lessonId, :versionId, :startedAt)")
    void addRegrade(@BindMethods Regrade regrade);

    @SqlQuery("SELECT * FROM regrades WHERE class_id = :classId AND lesson_id = :lessonId")
    Optional<Regrade> regrade(String classId, String lessonId);

    @SqlUpdate("DELETE FROM regrades WHERE class_id = :classId AND lesson_id = :lessonId")
    void removeRegrade(String classId, String lessonId);

    @SqlUpdate("""
            DELETE FROM gradings WHERE id IN (
                SELECT was.id FROM gradings fresh JOIN gradings was ON was.submission_id = fresh.submission_id
                WHERE fresh.regrade_id = :regradeId AND fresh.state = 'GRADED' AND was.regrade_id IS NULL)""")
    void removeReplaced(String regradeId);

    @SqlUpdate("UPDATE gradings SET regrade_id = NULL WHERE regrade_id = :regradeId AND state = 'GRADED'")
    void promote(String regradeId);
}
