package dev.glasslab.classroom.marks;

import java.time.Instant;

/**
 * How one team is doing on one lesson.
 *
 * @param best the earliest of those with the highest score
 * @param improvedAt when that one arrived
 */
public record Standing(Result latest, Result best, Instant improvedAt, int submissions) {
    public static Standing of(Result first) {
        return new Standing(first, first, first.arrivedAt(), 1);
    }

    /** Results may come in any order. */
    public Standing with(Result result) {
        boolean better = result.score() > best.score()
                || (result.score() == best.score() && result.arrivedAt().isBefore(improvedAt));
        Result top = better ? result : best;
        return new Standing(
                result.arrivedAt().isBefore(latest.arrivedAt()) ? latest : result,
                top,
                top.arrivedAt(),
                submissions + 1);
    }

    public String teamId() {
        return latest.teamId();
    }

    public String lessonId() {
        return latest.lessonId();
    }
}
