package dev.glasslab.classroom.marks;

import dev.glasslab.store.Submission;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The figures of a graded submission.
 *
 * @param faults the kinds of its failures, each once
 * @param amperes the mean supply current, if the lesson's scenarios measure one
 */
public record Result(
        String submissionId,
        String teamId,
        String lessonId,
        Instant arrivedAt,
        boolean passed,
        double score,
        int checksPassed,
        int checks,
        List<String> faults,
        int flashBytes,
        int ramBytes,
        @Nullable Double amperes,
        @Nullable Double awakeShare) {
    static Result of(Submission graded) {
        return new Result(
                graded.id(),
                graded.teamId(),
                graded.lessonId(),
                graded.arrivedAt(),
                graded.passed(),
                graded.score(),
                graded.checksPassed(),
                graded.checks(),
                graded.faults().isEmpty() ? List.of() : List.of(graded.faults().split(",")),
                graded.flashBytes(),
                graded.ramBytes(),
                graded.amperes(),
                graded.awakeShare());
    }
}
