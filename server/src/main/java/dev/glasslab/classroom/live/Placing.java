package dev.glasslab.classroom.live;

import dev.glasslab.classroom.marks.Result;
import dev.glasslab.store.RaceRows.Entry;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A line of a scoreboard.
 *
 * @param place shared by equal figures, as in 1, 1, 3; 0 for a team that has not passed
 * @param seconds from the start to the submission that counts
 */
public record Placing(
        String teamId,
        String name,
        int place,
        double score,
        double seconds,
        @Nullable Double figure) {
    private static final Comparator<Entry> BEST_FIRST = Comparator.comparingDouble(Placing::figureOrWorst)
            .thenComparing(Comparator.comparingDouble(Entry::score).reversed())
            .thenComparingLong(Entry::millis)
            .thenComparing(Entry::teamId);

    /** Each team's best, so that trying again never costs a place. */
    static List<Entry> entries(Ranking ranking, Instant start, List<Result> results) {
        Map<String, Entry> best = new HashMap<>();
        for (Result result : results) {
            long millis = Duration.between(start, result.arrivedAt()).toMillis();
            Double figure = result.passed() ? ranking.figure(result, millis) : null;
            Entry entry = new Entry(result.teamId(), result.score(), millis, figure);
            best.merge(result.teamId(), entry, BinaryOperator.minBy(BEST_FIRST));
        }
        return List.copyOf(best.values());
    }

    /** Only the teams that are named take part. */
    static List<Placing> of(List<Entry> entries, Map<String, String> teamNames) {
        List<Placing> placings = new ArrayList<>();
        Map<Double, Integer> places = new HashMap<>();
        for (Entry entry : entries.stream().sorted(BEST_FIRST).toList()) {
            String name = teamNames.get(entry.teamId());
            if (name != null) {
                Double figure = entry.figure();
                int place = figure == null ? 0 : places.computeIfAbsent(figure, first -> placings.size() + 1);
                placings.add(new Placing(
                        entry.teamId(), name, place, entry.score(), Ranking.seconds(entry.millis()), figure));
            }
        }
        return placings;
    }

    private static double figureOrWorst(Entry entry) {
        return entry.figure() == null ? Double.POSITIVE_INFINITY : entry.figure();
    }
}
