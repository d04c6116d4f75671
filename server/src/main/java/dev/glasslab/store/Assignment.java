package dev.glasslab.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A lesson that counts for a grade in one class.
 *
 * @param opensAt before this the lesson is closed, and what was sent earlier is practice
 * @param attempts null for any number
 */
public record Assignment(
        String classId,
        String lessonId,
        String title,
        Instant opensAt,
        @Nullable Instant dueAt,
        double points,
        Late late,
        int latePenaltyPercent,
        @Nullable Integer attempts,
        Counts counts,
        Shows scores,
        Shows solution,
        boolean scoresReleased,
        boolean solutionReleased) {
    /** What happens to work that arrives after its due time. */
    public enum Late {
        @JsonProperty("refused")
        REFUSED,
        @JsonProperty("practice")
        PRACTICE,
        @JsonProperty("accepted")
        ACCEPTED
    }

    /** Which submission makes the grade. */
    public enum Counts {
        @JsonProperty("best")
        BEST,
        @JsonProperty("latest")
        LATEST
    }

    /** When learners see something, unless it is released sooner. */
    public enum Shows {
        @JsonProperty("at-once")
        AT_ONCE,
        @JsonProperty("after-due")
        AFTER_DUE,
        @JsonProperty("on-release")
        ON_RELEASE
    }
}
