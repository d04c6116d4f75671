package dev.glasslab.store;

import java.time.Instant;
import java.util.Optional;
import org.jdbi.v3.sqlobject.customizer.BindMethods;
import org.jdbi.v3.sqlobject.statement.SqlQuery;
import org.jdbi.v3.sqlobject.statement.SqlUpdate;

public interface LeadingRows {
    /** The lesson that a class is sent to. Each sending has a new id, and a learner follows each once. */
    record Sending(String id, String lessonId, Instant endsAt) {}

    /** The bench that a class is shown. */
    record Presentation(String id, String teamId, String lessonId, Instant endsAt) {}

    @SqlUpdate("""
            INSERT INTO sendings (class_id, id, lesson_id, ends_at) VALUES (:classId, :id, :lessonId, :endsAt)
            ON CONFLICT (class_id) DO UPDATE SET id = :id, lesson_id = :lessonId, ends_at = :endsAt""")
    void send(String classId, @BindMethods Sending sending);

    @SqlUpdate("DELETE FROM sendings WHERE class_id = :classId")
    void stopSending(String classId);

    @SqlQuery("SELECT * FROM sendings WHERE class_id = :classId AND ends_at > :now")
    Optional<Sending> sending(String classId, Instant now);

    @SqlUpdate("""
            INSERT INTO presentations (class_id, id, team_id, lesson_id, ends_at)
            VALUES (:classId, :id, :teamId, :lessonId, :endsAt)
            ON CONFLICT (class_id) DO UPDATE SET id = :id, team_id = :teamId, lesson_id = :lessonId, ends_at = :endsAt""")
    void present(String classId, @BindMethods Presentation presentation);

    @SqlUpdate("DELETE FROM presentations WHERE class_id = :classId")
    void stopPresenting(String classId);

    @SqlQuery("SELECT * FROM presentations WHERE class_id = :classId AND ends_at > :now")
    Optional<Presentation> presentation(String classId, Instant now);
}
