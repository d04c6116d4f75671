package dev.glasslab.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Work that was handed in, with the figures of one grading of it. They are zero until it is graded.
 *
 * @param versionId of the lesson when it was sent
 * @param gradedOn the version of the grading, which is another after some regrades
 * @param senderId null once that learner has been removed
 * @param free whether it was ever set aside, and so costs no attempt
 * @param problem why grading last failed
 * @param faults their kinds, with commas between
 */
public record Submission(
        String id,
        String classId,
        String teamId,
        String lessonId,
        String versionId,
        int seed,
        @Nullable String senderId,
        Instant arrivedAt,
        boolean free,
        String gradingId,
        String gradedOn,
        State state,
        String problem,
        boolean passed,
        double score,
        int checksPassed,
        int checks,
        String faults,
        int flashBytes,
        int ramBytes,
        @Nullable Double amperes,
        @Nullable Double awakeShare) {
    /** How far its grading has come. */
    public enum State {
        @JsonProperty("waiting")
        WAITING,
        @JsonProperty("graded")
        GRADED,
        @JsonProperty("set-aside")
        SET_ASIDE
    }

    public boolean isGraded() {
        return state == State.GRADED;
    }

    public boolean isWaiting() {
        return state == State.WAITING;
    }
}
