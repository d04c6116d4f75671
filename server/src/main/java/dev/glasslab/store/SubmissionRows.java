package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

/** Every list of submissions is in order of arrival. */
public interface SubmissionRows {
    String COLUMNS = """
            SELECT s.id, s.class_id, s.team_id, s.lesson_id, s.version_id, s.seed, s.sender_id, s.arrived_at, s.free,
                g.id AS grading_id, g.version_id AS graded_on, g.state, g.problem, g.passed, g.score, g.checks_passed,
                g.checks, g.faults, g.flash_bytes, g.ram_bytes, g.amperes, g.awake_share
            FROM submissions s JOIN gradings g ON g.submission_id = s.id
            """;
    String CURRENT = COLUMNS + "WHERE g.regrade_id IS NULL AND ";
    String WITH_LEARNER = "s.id IN (SELECT submission_id FROM submission_members WHERE learner_id = :learnerId)";
    String IN_ORDER = " ORDER BY s.arrived_at, s.id";

    /** Someone who was in the team when it was sent. */
    record Member(String submissionId, String learnerId) {}

    record Size(int submissions, long bytes) {}

    @SqlUpdate("""
            INSERT INTO submissions
            VALUES (:id, :classId, :teamId, :lessonId, :versionId, :seed, :requestKey, :senderId, :arrivedAt, FALSE)""")
    void add(
            String id,
            String classId,
            String teamId,
            String lessonId,
            String versionId,
            int seed,
            String requestKey,
            String senderId,
            Instant arrivedAt);

    @SqlUpdate("INSERT INTO submission_work VALUES (:id, :work)")
    void addWork(String id, byte[] work);

    @SqlUpdate("INSERT INTO submission_members SELECT :id, id FROM learners WHERE team_id = :teamId")
    void addMembers(String id, String teamId);

    @SqlUpdate("UPDATE submissions SET free = TRUE WHERE id = :id")
    void makeFree(String id);

    @SqlQuery("SELECT id FROM submissions WHERE team_id = :teamId AND lesson_id = :lessonId AND request_key = :key")
    Optional<String> sentWith(String teamId, String lessonId, String key);

    @SqlQuery("SELECT work FROM submission_work WHERE submission_id = :id")
    Optional<byte[]> work(String id);

    @SqlQuery("""
            SELECT count(*) AS submissions, coalesce(sum(length(work)), 0) AS bytes
            FROM submissions JOIN submission_work ON submission_id = id
            WHERE sender_id = :senderId AND lesson_id = :lessonId""")
    Size sentBy(String senderId, String lessonId);

    @SqlQuery(CURRENT + "s.id = :id")
    Optional<Submission> find(String id);

    @SqlQuery(CURRENT + "s.class_id = :classId" + IN_ORDER)
    List<Submission> ofClass(String classId);

    @SqlQuery(CURRENT + "s.class_id = :classId AND s.lesson_id = :lessonId" + IN_ORDER)
    List<Submission> ofLesson(String classId, String lessonId);

    @SqlQuery(CURRENT + "s.class_id = :classId AND s.lesson_id = :lessonId AND s.arrived_at BETWEEN :from AND :until"
            + IN_ORDER)
    List<Submission> between(String classId, String lessonId, Instant from, Instant until);

    @SqlQuery(CURRENT + "s.team_id = :teamId AND s.lesson_id = :lessonId" + IN_ORDER)
    List<Submission> ofTeam(String teamId, String lessonId);

    @SqlQuery(CURRENT + WITH_LEARNER + IN_ORDER)
    List<Submission> ofLearner(String learnerId);

    @SqlQuery(CURRENT + WITH_LEARNER + " AND s.lesson_id = :lessonId" + IN_ORDER)
    List<Submission> ofLearner(String learnerId, String lessonId);

    /** Those of every class. */
    @SqlQuery(COLUMNS + "WHERE g.id IN (SELECT id FROM gradings WHERE state = 'WAITING' AND regrade_id IS NULL)"
            + IN_ORDER)
    List<Submission> waiting();

    /** As they would stand after a regrade. */
    @SqlQuery(COLUMNS + "WHERE g.regrade_id = :regradeId" + IN_ORDER)
    List<Submission> ofRegrade(String regradeId);

    @SqlQuery(COLUMNS + "WHERE g.id = :gradingId")
    Optional<Submission> ofGrading(String gradingId);

    @SqlQuery(
            "SELECT m.* FROM submission_members m JOIN submissions s ON s.id = m.submission_id WHERE class_id = :classId")
    List<Member> membersInClass(String classId);

    @SqlQuery("""
            SELECT m.* FROM submission_members m JOIN submissions s ON s.id = m.submission_id
            WHERE class_id = :classId AND lesson_id = :lessonId""")
    List<Member> membersInLesson(String classId, String lessonId);

    @SqlQuery("SELECT learner_id FROM submission_members WHERE submission_id = :id")
    List<String> members(String id);
}
