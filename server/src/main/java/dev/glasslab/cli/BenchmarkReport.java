package dev.glasslab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glasslab.load.Figures;
import dev.glasslab.load.Waits;
import dev.glasslab.toolchain.Diagnostic;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of {@code benchmark class}. Errors and lost edits fail it; a time that misses its target is only marked. */
record BenchmarkReport(List<Diagnostic> refusal, @Nullable Figures figures) implements Report {
    private static final int MOST_ERRORS_SHOWN = 20;

    /** A figure, its name in JSON and in words, and its target if it has one. */
    private record Row(String field, String words, int decimals, double value, double least, double most) {
        Row(String field, String words, int decimals, double value) {
            this(field, words, decimals, value, Double.NaN, Double.NaN);
        }

        static Row atMost(String field, String words, int decimals, double value, double most) {
            return new Row(field, words, decimals, value, Double.NaN, most);
        }

        String number(double number) {
            return Double.isNaN(number) ? "-" : String.format(Locale.ROOT, "%." + decimals + "f", number);
        }

        void addTo(ObjectNode json) {
            if (Double.isNaN(value)) {
                json.putNull(field);
            } else if (decimals == 0) {
                json.put(field, Math.round(value));
            } else {
                json.put(field, Double.parseDouble(number(value)));
            }
        }

        String target() {
            return (Double.isNaN(least) ? "" : "at least " + number(least))
                    + (Double.isNaN(most) ? "" : "at most " + number(most))
                    + (value < least || value > most ? ": missed" : "");
        }
    }

    @Override
    public Status status() {
        if (figures == null) {
            return Status.REFUSED;
        }
        return figures.errors().isEmpty() && figures.lostEdits() == 0 ? Status.OK : Status.FAILED;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return figures == null
                ? refusal
                : figures.errors().stream()
                        .limit(MOST_ERRORS_SHOWN)
                        .map(error -> new Diagnostic("", 0, 0, Diagnostic.Severity.ERROR, error))
                        .toList();
    }

    @Override
    public void addTo(ObjectNode json) {
        rows().forEach(row -> row.addTo(json));
        if (figures != null) {
            ArrayNode samples = json.putArray("memory");
            for (Figures.Memory memory : figures.memory()) {
                ObjectNode sample = samples.addObject().put("minute", memory.minute());
                rows(memory).forEach(row -> row.addTo(sample));
            }
        }
    }

    @Override
    public void describe(PrintWriter out) {
        Stream<Row> memory =
                Stream.ofNullable(figures).flatMap(all -> all.memory().stream()).flatMap(BenchmarkReport::rows);
        Stream.concat(rows().stream(), memory)
                .filter(row -> !Double.isNaN(row.value) || !row.target().isEmpty())
                .forEach(row -> out.println("%-50s %8s   %s"
                        .formatted(row.words, row.number(row.value), row.target())
                        .stripTrailing()));
    }

    private static Stream<Row> rows(Figures.Memory memory) {
        String when = "after " + memory.minute() + " minutes: ";
        return Stream.of(
                new Row("heapMB", when + "live heap, MB", 0, memory.heapMB()),
                new Row("residentMB", when + "resident memory, MB", 0, memory.residentMB()));
    }

    private List<Row> rows() {
        if (figures == null) {
            return List.of();
        }
        Waits waits = figures.waits();
        return List.of(
                Row.atMost("errors", "errors", 0, figures.errors().size(), 0),
                Row.atMost("lostEdits", "lost edits", 0, figures.lostEdits(), 0),
                new Row(
                        "slowestBenchRealTime",
                        "slowest bench, over real time",
                        3,
                        figures.slowestBenchRealTime(),
                        0.95,
                        Double.NaN),
                Row.atMost(
                        "editLatencyP95Ms",
                        "edit to another viewer, 95th percentile, ms",
                        1,
                        figures.editLatencyP95Ms(),
                        100),
                Row.atMost(
                        "streamKBPerSecond", "busiest stream of an avr340, kB/s", 1, figures.streamKBPerSecond(), 30),
                Row.atMost("runOverBuild", "Run to first frame, over a bare build", 2, waits.run(), 2),
                Row.atMost("gradeOverBuild", "Check to grade, over a bare build", 2, waits.grade(), 3),
                Row.atMost(
                        "crowdOverBuilds",
                        Waits.CROWD + " Runs at once, over as many bare builds",
                        2,
                        waits.crowd(),
                        1.5),
                new Row(
                        "slowestUnrulyRealTime",
                        "slowest unruly bench, over real time",
                        3,
                        figures.slowestUnrulyRealTime()),
                new Row("bareBuildMs", "a bare build, ms", 1, waits.bareBuildMillis()),
                new Row("serverCores", "cores that the server took, without avr-gcc", 2, figures.serverCores()),
                new Row("heapMB", "its live heap at the end, MB", 0, figures.heapMB()),
                new Row("edits", "edits", 0, figures.edits()),
                new Row("runs", "runs", 0, figures.runs()),
                new Row("submissions", "submissions", 0, figures.submissions()),
                new Row("storedSubmissions", "submissions stored beforehand", 0, figures.storedSubmissions()),
                new Row("toldToWait", "learners who had to wait for a bench", 0, figures.toldToWait()),
                new Row("admittedNewcomers", "newcomers who were given a bench", 0, figures.admittedNewcomers()),
                new Row("wallUpdates", "updates of the wall", 0, figures.wallUpdates()));
    }
}
