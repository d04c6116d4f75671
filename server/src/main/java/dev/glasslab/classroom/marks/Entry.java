package dev.glasslab.classroom.marks;

import dev.glasslab.store.AssignmentRows.Remark;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Submission;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One learner's work on one lesson.
 *
 * @param submissions in order of arrival
 * @param mark null unless the lesson is assigned
 */
public record Entry(
        String lessonId,
        List<Submission> submissions,
        @Nullable Mark mark) {
    static Entry of(
            Learner learner,
            String lessonId,
            List<Submission> submissions,
            @Nullable Terms terms,
            @Nullable Remark remark) {
        return new Entry(
                lessonId, submissions, terms == null ? null : Mark.of(terms, learner.id(), submissions, remark));
    }

    /** Of all that were graded, whether they count or not. */
    public Optional<Submission> best() {
        return submissions.stream().filter(Submission::isGraded).max(Comparator.comparingDouble(Submission::score));
    }

    @Nullable
    Double bestPercent() {
        return best().map(best -> Mark.rounded(100 * best.score())).orElse(null);
    }

    public @Nullable Double points() {
        return mark == null ? null : mark.points();
    }

    public int count(Submission.State state) {
        return (int) submissions.stream()
                .filter(submission -> submission.state() == state)
                .count();
    }
}
