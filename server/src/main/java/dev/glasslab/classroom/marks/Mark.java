package dev.glasslab.classroom.marks;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.glasslab.store.Assignment;
import dev.glasslab.store.AssignmentRows.Remark;
import dev.glasslab.store.Submission;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where one learner stands on one assignment. Each submission is judged for each member by their own due time and
 * attempts, so joining another team neither gains nor loses anything.
 *
 * @param counted the submission that makes the grade
 * @param earned its points, less any penalty
 * @param roles of all the learner's submissions on the lesson, by id
 */
public record Mark(
        @Nullable Submission counted,
        @Nullable Double earned,
        int attemptsUsed,
        Map<String, Role> roles,
        @Nullable Remark remark) {
    /** What a submission is to one learner's grade. */
    public enum Role {
        @JsonProperty("on-time")
        ON_TIME,
        @JsonProperty("late")
        LATE,
        @JsonProperty("before-opening")
        BEFORE_OPENING,
        @JsonProperty("after-due")
        AFTER_DUE,
        @JsonProperty("over-limit")
        OVER_LIMIT;

        boolean mayCount() {
            return this == ON_TIME || this == LATE;
        }
    }

    /** The submissions are those that the learner was in the team for, in order of arrival. */
    static Mark of(Terms terms, String learnerId, List<Submission> submissions, @Nullable Remark remark) {
        Assignment assignment = terms.assignment();
        Map<String, Role> roles = new HashMap<>();
        Submission counted = null;
        Double earned = null;
        int used = 0;
        for (Submission submission : submissions) {
            Role role = role(terms, learnerId, submission.arrivedAt(), submission.free() ? 0 : used);
            roles.put(submission.id(), role);
            if (role.mayCount() && !submission.free()) {
                used++;
            }
            if (role.mayCount() && submission.isGraded()) {
                int keptPercent = role == Role.LATE ? 100 - assignment.latePenaltyPercent() : 100;
                double points = rounded(submission.score() * assignment.points() * keptPercent / 100);
                if (earned == null || points > earned || assignment.counts() == Assignment.Counts.LATEST) {
                    counted = submission;
                    earned = points;
                }
            }
        }
        return new Mark(counted, earned, used, roles, remark);
    }

    static Role role(Terms terms, String learnerId, Instant arrivedAt, int attemptsUsed) {
        boolean late = terms.isLate(learnerId, arrivedAt);
        Integer attempts = terms.attemptsFor(learnerId);
        if (!terms.isOpen(arrivedAt)) {
            return Role.BEFORE_OPENING;
        } else if (late && terms.assignment().late() != Assignment.Late.ACCEPTED) {
            return Role.AFTER_DUE;
        } else if (attempts != null && attemptsUsed >= attempts) {
            return Role.OVER_LIMIT;
        }
        return late ? Role.LATE : Role.ON_TIME;
    }

    /** Points are kept to hundredths, so that a column adds up to the total that is shown. */
    static double rounded(double points) {
        return Math.round(points * 100) / 100.0;
    }

    public @Nullable Double override() {
        return remark == null ? null : remark.points();
    }

    /** Null while there is no grade. */
    public @Nullable Double points() {
        Double override = override();
        return override != null ? override : earned;
    }

    public String comment() {
        return remark == null ? "" : remark.comment();
    }

    public boolean isLate() {
        return counted != null && roles.get(counted.id()) == Role.LATE;
    }
}
