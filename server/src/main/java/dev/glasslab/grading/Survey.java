package dev.glasslab.grading;

import dev.glasslab.avr.Firmware;
import dev.glasslab.bench.Stretch;
import dev.glasslab.bench.Stretches;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Measurement;
import dev.glasslab.circuit.Measurement.SegmentVolts;
import dev.glasslab.lesson.Scenario;
import dev.glasslab.lesson.Window;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What a program does in a scenario, stretch by stretch, with nothing asked of it. It ends early if grading would. */
record Survey(Scenario scenario, List<Stretch> stretches, String serial) {
    static Survey of(Scenario scenario, Firmware firmware, Tamper tamper, double stretchSeconds) {
        Playback playback = new Playback(scenario, firmware, tamper, Grader.MOST_WORK);
        Board board = playback.bench().board();
        Window window = scenario.window();
        long ticks = board.ticks(Math.min(stretchSeconds, window.toSeconds() - window.fromSeconds()));
        List<Stretch> all = new ArrayList<>();
        try (Stretches stretches = new Stretches(playback.bench(), board.ticks(window.fromSeconds()), ticks)) {
            while (stretches.dueTick() <= board.ticks(window.toSeconds()) + ticks / 4
                    && playback.runUntil(stretches.dueTick())) {
                stretches.advance().ifPresent(all::add);
            }
        }
        return new Survey(scenario, all, new String(playback.bench().console().serialAfter(0), StandardCharsets.UTF_8));
    }

    Stream<Measurement> glass() {
        return stretches.stream().map(Stretch::glass);
    }

    static double worstDcVolts(Measurement glass) {
        return glass.segments().stream()
                .mapToDouble(SegmentVolts::dcVolts)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
