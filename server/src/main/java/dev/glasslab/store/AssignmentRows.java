package dev.glasslab.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;
import org.jspecify.annotations.Nullable;

public interface AssignmentRows {
    /** A later due time, further attempts, or both. */
    record Extension(
            String lessonId, String learnerId, @Nullable Instant dueAt, int attempts) {}

    /** A teacher's comment, and the points that stand in place of those earned, if any. */
    record Remark(
            String lessonId,
            String learnerId,
            @Nullable Double points,
            String comment,
            String author,
            Instant writtenAt) {}

    @SqlUpdate("""
            INSERT INTO assignments VALUES (:classId, :lessonId, :title, :opensAt, :dueAt, :points, :late,
                :latePenaltyPercent, :attempts, :counts, :scores, :solution, :scoresReleased, :solutionReleased)
            ON CONFLICT (class_id, lesson_id) DO UPDATE SET title = :title, opens_at = :opensAt, due_at = :dueAt,
                points = :points, late = :late, late_penalty_percent = :latePenaltyPercent, attempts = :attempts,
                counts = :counts, scores = :scores, solution = :solution, scores_released = :scoresReleased,
                solution_released = :solutionReleased""")
    void put(@BindMethods Assignment assignment);

    @SqlUpdate("""
            UPDATE assignments SET scores_released = :scores, solution_released = :solution
            WHERE class_id = :classId AND lesson_id = :lessonId""")
    void release(String classId, String lessonId, boolean scores, boolean solution);

    @SqlUpdate("DELETE FROM assignments WHERE class_id = :classId AND lesson_id = :lessonId")
    void remove(String classId, String lessonId);

    @SqlQuery("SELECT * FROM assignments WHERE class_id = :classId AND lesson_id = :lessonId")
    Optional<Assignment> find(String classId, String lessonId);

    @SqlQuery("SELECT * FROM assignments WHERE class_id = :classId ORDER BY opens_at, lesson_id")
    List<Assignment> ofClass(String classId);

    @SqlUpdate("""
            INSERT INTO extensions VALUES (:classId, :lessonId, :learnerId, :dueAt, :attempts)
            ON CONFLICT (class_id, lesson_id, learner_id) DO UPDATE SET due_at = :dueAt, attempts = :attempts""")
    void extend(String classId, @BindMethods Extension extension);

    @SqlUpdate("DELETE FROM extensions WHERE class_id = :classId AND lesson_id = :lessonId AND learner_id = :learnerId")
    void removeExtension(String classId, String lessonId, String learnerId);

    @SqlQuery("SELECT * FROM extensions WHERE class_id = :classId AND lesson_id = :lessonId")
    List<Extension> extensions(String classId, String lessonId);

    @SqlUpdate("""
            INSERT INTO remarks VALUES (:classId, :lessonId, :learnerId, :points, :comment, :author, :writtenAt)
            ON CONFLICT (class_id, lesson_id, learner_id)
            DO UPDATE SET points = :points, comment = :comment, author = :author, written_at = :writtenAt""")
    void remark(String classId, @BindMethods Remark remark);

    @SqlUpdate("DELETE FROM remarks WHERE class_id = :classId AND lesson_id = :lessonId AND learner_id = :learnerId")
    void removeRemark(String classId, String lessonId, String learnerId);

    @SqlQuery("SELECT * FROM remarks WHERE class_id = :classId AND lesson_id = :lessonId")
    List<Remark> remarks(String classId, String lessonId);

    @SqlQuery("SELECT * FROM remarks WHERE learner_id = :learnerId")
    List<Remark> remarksOn(String learnerId);
}
