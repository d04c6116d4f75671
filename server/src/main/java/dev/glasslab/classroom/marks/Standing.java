package dev.glasslab.classroom.marks;

import java.time.Instant;

/**
 * How one team is doing on one lesson.
 *
 * @param best the earliest of those with the highest score
 */
public record Standing(Result latest, Result best) {
    public static Standing of(Result first) {
        return new Standing(first, first);
    }

    /** Results may come in any order. */
    public Standing with(Result result) {
        boolean better = result.score() > best.score()
                || (result.score() == best.score() && result.arrivedAt().isBefore(improvedAt()));
        return new Standing(result.arrivedAt().isBefore(latest.arrivedAt()) ? latest : result, better ? result : best);
    }

    public Instant improvedAt() {
        return best.arrivedAt();
    }

    public String teamId() {
        return latest.teamId();
    }

    public String lessonId() {
        return latest.lessonId();
    }
}
