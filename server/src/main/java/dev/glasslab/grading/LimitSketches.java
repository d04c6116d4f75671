package dev.glasslab.grading;

import static dev.glasslab.grading.Sketch.map;
import static dev.glasslab.input.Words.format;

import dev.glasslab.bench.Stretch;
import dev.glasslab.circuit.Glass;
import dev.glasslab.circuit.Measurement.SegmentVolts;
import dev.glasslab.circuit.Node;
import dev.glasslab.grading.Holds.Hold;
import dev.glasslab.input.Quantity;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Sketches checks with a limit. It is the glass maker's where the solution keeps to that, so that any sound program
 * passes, and else what was measured with a margin.
 */
final class LimitSketches {
    private static final double RMS_MARGIN = 0.05;
    private static final double RATE_MARGIN = 0.1;
    private static final double COST_MARGIN = 1.5;

    private final List<Observation> runs;
    private final Holds holds;
    private final List<Sketch> sketches = new ArrayList<>();

    LimitSketches(List<Observation> runs, Holds holds) {
        this.runs = runs;
        this.holds = holds;
    }

    List<Sketch> all() {
        darkness();
        dc();
        frameRate();
        costs();
        serial();
        List<String> commons = Objects.requireNonNull(
                        runs.get(0).lesson().board().glass())
                .commons()
                .stream()
                .map(Node::name)
                .toList();
        if (!runs.get(0).lesson().mystery()) {
            sketches.add(new Sketch(
                    "waveform",
                    "The commons step as they should",
                    "Only a drive with the solution's order and timing passes this.",
                    false,
                    map("waveform", map("nodes", commons, "timing", "10%"))));
        }
        return sketches;
    }

    // A segment that changes within a stretch is neither dark nor clear, so these are judged where the glass holds
    // still.
    private void darkness() {
        Optional<Hold> longest = holds.all().stream()
                .filter(hold -> holds.steady().isEmpty()
                        && !hold.middle(runs.get(0)).glass().litNames().isEmpty())
                .max(Comparator.comparingInt(hold -> hold.last() - hold.first()))
                .map(Hold::inner);
        List<Hold> used = longest.map(List::of).orElse(holds.steady());
        Map<String, Object> when = longest.map(holds::window)
                .orElseGet(() -> holds.in(used.stream().map(Hold::scenario).toList()));
        DoubleSummaryStatistics on = new DoubleSummaryStatistics();
        DoubleSummaryStatistics off = new DoubleSummaryStatistics();
        boolean aboveV90 = true;
        boolean belowV10 = true;
        for (Observation run : runs) {
            for (Hold hold : used) {
                Glass glass = Objects.requireNonNull(
                        run.lesson().scenarios().get(hold.scenario()).board().glass());
                for (SegmentVolts volts : hold.glances(run).stream()
                        .flatMap(stretch -> stretch.glass().segments().stream())
                        .toList()) {
                    (volts.lit() ? on : off).accept(volts.rmsVolts());
                    aboveV90 &= !volts.lit() || volts.rmsVolts() >= glass.v90();
                    belowV10 &= volts.lit() || volts.rmsVolts() <= glass.v10();
                }
            }
        }
        if (on.getCount() > 0) {
            sketches.add(new Sketch(
                            "contrast",
                            "Lit segments are dark enough",
                            format("Lit segments get %.2f V RMS at least.", on.getMin()),
                            true,
                            map(
                                    "contrast",
                                    map("onAbove", aboveV90 ? "v90" : format("%.2fV", on.getMin() * (1 - RMS_MARGIN)))))
                    .with(when));
        }
        if (off.getCount() > 0) {
            sketches.add(new Sketch(
                            "ghosting",
                            "No ghosting",
                            format("Segments that are off get %.2f V RMS at most.", off.getMax()),
                            true,
                            map(
                                    "ghosting",
                                    map(
                                            "offBelow",
                                            belowV10 ? "v10" : format("%.2fV", off.getMax() * (1 + RMS_MARGIN)))))
                    .with(when));
        }
    }

    private void dc() {
        double worst = most(stretch -> Survey.worstDcVolts(stretch.glass()));
        boolean safe = worst <= Glass.SAFE_DC_VOLTS;
        String limit = Quantity.VOLTS.format(safe ? Glass.SAFE_DC_VOLTS : roundedUp(1.25 * worst));
        sketches.add(new Sketch(
                "dc",
                "DC within " + limit,
                format("The most DC on any segment is %.0f mV.", 1000 * worst)
                        + (safe
                                ? ""
                                : " Glass tolerates 50 mV: mend the solution, or let the scenario start later or use longer stretches."),
                safe,
                map("dc", map("within", tight(limit)))));
    }

    private void frameRate() {
        DoubleSummaryStatistics hz = judged().mapToDouble(
                        stretch -> Objects.requireNonNullElse(stretch.glass().frameHz(), 0.0))
                .summaryStatistics();
        if (hz.getMin() >= 1) {
            long from = (long)
                    (hz.getMin() >= GlassJudge.FLICKER_HZ
                            ? GlassJudge.FLICKER_HZ
                            : Math.max(1, hz.getMin() * (1 - RATE_MARGIN)));
            long to = Math.round(
                    hz.getMax() <= GlassJudge.WASTE_HZ ? GlassJudge.WASTE_HZ : hz.getMax() * (1 + RATE_MARGIN));
            String seen = format("%.1f", hz.getMin()).equals(format("%.1f", hz.getMax()))
                    ? format("%.1f Hz", hz.getMin())
                    : format("%.1f to %.1f Hz", hz.getMin(), hz.getMax());
            sketches.add(new Sketch(
                    "frame-rate",
                    from + " to " + to + " frames a second",
                    "The frame rate is " + seen + (hz.getMin() < GlassJudge.FLICKER_HZ ? ", which flickers." : "."),
                    true,
                    map("frameRate", map("from", from + "Hz", "to", to + "Hz"))));
        }
    }

    // A solution that never sleeps is not about power, and few lessons are about size.
    private void costs() {
        double awake = most(stretch -> stretch.load().awakeShare());
        boolean sleeps = awake < 0.45;
        if (sleeps) {
            String limit = Quantity.NUMBER.format(roundedUp(Math.max(1, 200 * awake))) + "%";
            sketches.add(new Sketch(
                    "awake",
                    "Awake for " + limit + " of the time at most",
                    format("The CPU is awake for %.2f%% of the time at most.", 100 * awake),
                    true,
                    map("awake", map("atMost", limit))));
        }
        double amperes = most(stretch -> stretch.load().amperes());
        String limit = Quantity.AMPERES.format(roundedUp(Math.max(1e-6, COST_MARGIN * amperes)));
        sketches.add(new Sketch(
                "current",
                limit + " at most",
                "The supply current is " + Quantity.AMPERES.format(amperes) + " at most.",
                sleeps,
                map("current", map("atMost", tight(limit)))));
        int flash =
                runs.stream().mapToInt(run -> run.build().flashBytes()).max().orElseThrow();
        int bytes = (int) roundedUp(COST_MARGIN * flash);
        sketches.add(new Sketch(
                "flash",
                "Fits in " + bytes + " bytes of flash",
                "The program takes " + flash + " bytes of flash.",
                false,
                map("flash", map("atMost", bytes))));
    }

    private void serial() {
        List<String> outputs = runs.stream()
                .flatMap(run -> run.judged().stream())
                .map(Survey::serial)
                .toList();
        outputs.get(0)
                .lines()
                .map(String::strip)
                .filter(line ->
                        line.matches("[ -~&&[^$]]{2,80}") && outputs.stream().allMatch(output -> output.contains(line)))
                .findFirst()
                .ifPresent(line -> sketches.add(new Sketch(
                        "serial",
                        "Prints the right text",
                        "The serial output has \"" + line + "\" in every scenario.",
                        false,
                        map("serial", map("contains", line)))));
    }

    private Stream<Stretch> judged() {
        return runs.stream().flatMap(run -> run.judged().stream()).flatMap(survey -> survey.stretches().stream());
    }

    private double most(ToDoubleFunction<Stretch> figure) {
        return judged().mapToDouble(figure).max().orElseThrow();
    }

    private static double roundedUp(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(2, RoundingMode.UP))
                .doubleValue();
    }

    private static String tight(String quantity) {
        return quantity.replace(" ", "").replace('µ', 'u');
    }
}
