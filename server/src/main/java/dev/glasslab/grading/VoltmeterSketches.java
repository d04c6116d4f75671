package dev.glasslab.grading;

import static dev.glasslab.grading.Sketch.map;
import static dev.glasslab.input.Words.format;

import dev.glasslab.bench.Stretch;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Input;
import dev.glasslab.input.Quantity;
import dev.glasslab.lesson.Scenario;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Sketches checks for a reading that follows a potentiometer, in a unit that is a power of ten. */
final class VoltmeterSketches {
    private static final int MOST_WINDOWS = 6;

    private VoltmeterSketches() {}

    static List<Sketch> of(List<Observation> runs, Holds holds) {
        return runs.get(0).lesson().board().inputs().stream()
                .filter(Input.Potentiometer.class::isInstance)
                .map(Input.Potentiometer.class::cast)
                .flatMap(pot -> Stream.of(0.001, 0.01, 0.1).map(unit -> of(runs, holds, pot, unit)))
                .filter(sketches -> !sketches.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<Sketch> of(List<Observation> runs, Holds holds, Input.Potentiometer pot, double unitVolts) {
        List<Holds.Hold> used = holds.all().stream()
                .filter(hold -> hold.throughout() || hold.last() - hold.first() >= 5)
                .toList();
        DoubleSummaryStatistics wanted = new DoubleSummaryStatistics();
        double worst = 0;
        for (Observation run : runs) {
            for (Holds.Hold hold : used) {
                Stretch glance = hold.middle(run);
                double counts = wiperVolts(run.lesson().scenarios().get(hold.scenario()), pot, glance.fromSeconds())
                        / unitVolts;
                String digits = glance.glass().display().replace(".", "").strip();
                wanted.accept(counts);
                worst = Math.max(
                        worst,
                        digits.matches("\\d{1,9}") ? Math.abs(Integer.parseInt(digits) - counts) : Double.MAX_VALUE);
            }
        }
        // A reading that was seen at one voltage only may be a constant that happens to fit.
        if (used.isEmpty() || wanted.getMin() > 0.8 * wanted.getMax() || worst > 1 + 0.03 * wanted.getMax()) {
            return List.of();
        }
        String node = runs.get(0).lesson().board().nodes().get(pot.node()).name();
        String unit = Quantity.VOLTS.format(unitVolts);
        int within = (int) Math.ceil(1.5 * worst + 0.003 * wanted.getMax()) + 1;
        List<Map<String, Object>> windows = new ArrayList<>();
        if (!holds.steady().isEmpty()) {
            windows.add(
                    holds.in(holds.steady().stream().map(Holds.Hold::scenario).toList()));
        }
        Holds.spread(used.stream().filter(hold -> !hold.throughout()).toList(), MOST_WINDOWS)
                .forEach(hold -> windows.add(holds.window(hold.inner())));
        List<Sketch> sketches = new ArrayList<>();
        for (Map<String, Object> window : windows) {
            String number = windows.size() == 1 ? "" : Integer.toString(sketches.size() + 1);
            sketches.add(new Sketch(
                            number.isEmpty() ? "voltage" : "voltage-" + number,
                            "Shows the voltage on " + node + (number.isEmpty() ? "" : " (" + number + ")"),
                            format(
                                    "The reading follows %s in units of %s, and is off by %.1f at most.",
                                    node, unit, worst),
                            true,
                            map("voltmeter", map("node", node, "unit", unit.replace(" ", ""), "within", within)))
                    .with(window));
        }
        return sketches;
    }

    private static double wiperVolts(Scenario scenario, Input.Potentiometer pot, double atSeconds) {
        Board board = scenario.board();
        for (Scenario.Event event : scenario.events()) {
            if (event instanceof Scenario.Turn turn && turn.atSeconds() <= atSeconds) {
                board = board.set(turn.setting(), turn.value());
            }
        }
        return board.vccVolts()
                * board.input(pot.name()).orElseThrow().value()
                * pot.ohms()
                / (pot.ohms() + pot.aboveOhms());
    }
}
