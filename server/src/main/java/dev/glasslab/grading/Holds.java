package dev.glasslab.grading;

import static dev.glasslab.grading.Sketch.map;

import dev.glasslab.bench.Stretch;
import dev.glasslab.lesson.Scenario;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The times in which a solution's glass holds still on every seed, which are the times to check what it shows. */
final class Holds {
    private static final int FEWEST_GLANCES = 3;

    private final List<Observation> runs;
    private final List<Scenario> scenarios;
    private final List<Hold> all = new ArrayList<>();

    /** Glances of one scenario, from the first to the last. It is throughout if they are all that it has. */
    record Hold(int scenario, int first, int last, boolean throughout) {
        List<Stretch> glances(Observation run) {
            return run.glances().get(scenario).stretches().subList(first, last + 1);
        }

        Stretch middle(Observation run) {
            return glances(run).get((last - first) / 2);
        }

        /** Its middle half, which leaves room for a learner's timing. */
        Hold inner() {
            int edge = (last - first + 2) / 4;
            return new Hold(scenario, first + edge, last - edge, false);
        }
    }

    Holds(List<Observation> runs) {
        this.runs = runs;
        scenarios = runs.get(0).lesson().scenarios();
        IntStream.range(0, scenarios.size()).forEach(this::find);
    }

    List<Hold> all() {
        return all;
    }

    List<Hold> steady() {
        return all.stream().filter(Hold::throughout).toList();
    }

    /** The key that keeps a check to some scenarios, unless they are all. */
    Map<String, Object> in(List<Integer> chosen) {
        return chosen.size() == scenarios.size()
                ? Map.of()
                : map(
                        "in",
                        chosen.stream()
                                .map(index -> scenarios.get(index).name())
                                .toList());
    }

    /** The keys that keep a check to one hold. */
    Map<String, Object> window(Hold hold) {
        List<Stretch> span = hold.glances(runs.get(0));
        Map<String, Object> keys = map(
                "from",
                time(span.get(0).fromSeconds()),
                "to",
                time(span.get(span.size() - 1).toSeconds()));
        keys.putAll(in(List.of(hold.scenario)));
        return keys;
    }

    /** No more than so many, evenly from the first to the last. */
    static List<Hold> spread(List<Hold> holds, int most) {
        return holds.size() <= most
                ? holds
                : IntStream.range(0, most)
                        .mapToObj(i -> holds.get(i * (holds.size() - 1) / (most - 1)))
                        .toList();
    }

    static String time(double seconds) {
        long hundredths = Math.round(seconds * 100);
        return hundredths < 100
                ? 10 * hundredths + "ms"
                : BigDecimal.valueOf(hundredths, 2).stripTrailingZeros().toPlainString() + "s";
    }

    private void find(int scenario) {
        int count = runs.stream()
                .mapToInt(run -> run.glances().get(scenario).stretches().size())
                .min()
                .orElse(0);
        int first = 0;
        for (int next = 1; next <= count; next++) {
            if (next == count || !litAt(scenario, next).equals(litAt(scenario, first))) {
                if (next - first >= Math.min(count, FEWEST_GLANCES)) {
                    all.add(new Hold(scenario, first, next - 1, next - first == count));
                }
                first = next;
            }
        }
    }

    private List<Set<String>> litAt(int scenario, int glance) {
        return runs.stream()
                .map(run -> run.glances()
                        .get(scenario)
                        .stretches()
                        .get(glance)
                        .glass()
                        .litNames())
                .toList();
    }
}
