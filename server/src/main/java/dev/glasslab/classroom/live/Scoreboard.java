package dev.glasslab.classroom.live;

import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How a race stands.
 *
 * @param waiting submissions that arrived in time and are still to be graded
 * @param hidden whether learners may not see the lesson's scores now
 * @param finishers how many teams have a place
 */
public record Scoreboard(
        String id,
        String lessonId,
        String title,
        String ranking,
        Instant startsAt,
        Instant endsAt,
        boolean over,
        int waiting,
        boolean hidden,
        int finishers,
        List<Placing> placings) {
    private static final int LEADERS = 10;

    /** What a learner is told: the leaders and their own team, or no result at all where scores are hidden. */
    public Scoreboard seenBy(String teamId) {
        List<Placing> seen = IntStream.range(0, hidden ? 0 : placings.size())
                .filter(row -> row < LEADERS || placings.get(row).teamId().equals(teamId))
                .mapToObj(placings::get)
                .toList();
        return new Scoreboard(
                id,
                lessonId,
                title,
                ranking,
                startsAt,
                endsAt,
                over,
                over ? waiting : 0,
                hidden,
                hidden ? 0 : finishers,
                seen);
    }
}
