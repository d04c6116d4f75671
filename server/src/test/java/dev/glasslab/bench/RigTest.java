package dev.glasslab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.glasslab.avr.Pins;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Boards;
import dev.glasslab.circuit.Measurement;
import dev.glasslab.lesson.Examples;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.junit.jupiter.api.Test;

class RigTest {
    private static Rig running(String name) {
        Board board = Boards.builtIn(name).orElseThrow();
        Rig rig = new Rig(board);
        rig.load(TestFirmware.of(Examples.forBoard(name), board).firmware());
        return rig;
    }

    private static Stretch after(Rig rig, int milliseconds) {
        for (int i = 0; i < milliseconds; i++) {
            rig.advance(1);
        }
        return rig.stretch();
    }

    private static DoubleSummaryStatistics rms(Stretch stretch, boolean lit) {
        return stretch.glass().segments().stream()
                .filter(volts -> volts.lit() == lit)
                .mapToDouble(Measurement.SegmentVolts::rmsVolts)
                .summaryStatistics();
    }

    @Test
    void halfBiasIsClearerAtALowSupplyGhostsFirstAndDrawsLess() {
        Rig half = running("bias-half");
        Rig third = running("bias-third");
        half.set("vcc", 2.3);
        third.set("vcc", 2.3);
        assertThat(rms(after(half, 800), true).getMin()).isGreaterThan(1.6);
        assertThat(rms(after(third, 800), true).getMin()).isBetween(1.4, 1.5);
        assertThat(third.stretch().load().amperes() - half.stretch().load().amperes())
                .isGreaterThan(1e-4);
        half.set("vcc", 3.3);
        third.set("vcc", 3.3);
        assertThat(rms(after(half, 1000), false).getMax()).isGreaterThan(1.3);
        assertThat(rms(after(third, 1000), false).getMax()).isLessThan(1.15);
    }

    @Test
    void aCounterIsReadMoreOftenThanItIsMeasured() {
        Rig rig = running("static2313");
        for (int second = 0; second < 3; second++) {
            assertThat(after(rig, second == 0 ? 1260 : 1000).glass().display()).isEqualTo(Integer.toString(second + 1));
        }
    }

    @Test
    void theKnobsActOnTheRunningChip() {
        Rig rig = running("bias-half");
        assertThat(after(rig, 800).glass().display()).isEqualTo(" 204");
        rig.set("pot", 1);
        assertThat(after(rig, 800).glass().display()).isEqualTo(" 409");
        assertThat(rig.controls().settings()).containsEntry("pot", 1.0);
    }

    @Test
    void theMeterHasTheResistorsExactly() {
        Rig rig = running("avr340");
        double dividers = 3 * 5 / 20e3 + 5 / 10e3;
        assertThat(after(rig, 1100).load().boardAmperes()).isCloseTo(dividers, within(0.005 * dividers));
        rig.set("bias.toVcc", 0);
        rig.set("bias.toGnd", 0);
        assertThat(after(rig, 1000).load().boardAmperes()).as("the glass alone").isBetween(1e-7, 5e-6);
    }

    @Test
    void steppingVisitsEachStepOfTheDriveOnce() {
        Rig rig = running("avr340");
        after(rig, 17);
        List<String> steps = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            rig.stepOnce("");
            int common = Long.numberOfTrailingZeros(rig.drive() >>> 56);
            steps.add(common + " " + Pins.state(rig.drive(), 24 + common));
        }
        assertThat(steps).containsExactly("0 LOW", "0 HIGH", "1 LOW", "1 HIGH", "2 LOW", "2 HIGH", "3 LOW", "3 HIGH");
        double paused = rig.seconds();
        after(rig, 100);
        assertThat(rig.seconds()).isEqualTo(paused);
        rig.pace(0.01, "");
        after(rig, 100);
        assertThat(rig.seconds() - paused).isCloseTo(1e-3, within(1e-6));
    }

    @Test
    void aSquareWaveLightsStraySegmentsUntilTheGlassIsPulledDown() {
        Board board = Boards.builtIn("bias-half").orElseThrow();
        Rig rig = new Rig(board);
        var segment = board.glass().segment("2a").orElseThrow();
        rig.probe(new SquareWave(segment.common(), segment.line(), 2, false));
        assertThat(after(rig, 600).glass().litNames()).containsExactlyInAnyOrder("2a", "2g", "2d");
        rig.probe(new SquareWave(segment.common(), segment.line(), 2, true));
        assertThat(after(rig, 600).glass().litNames()).containsExactly("2a");
        assertThat(rms(rig.stretch(), true).getMax()).isCloseTo(2, within(0.01));
        assertThat(rms(rig.stretch(), false).getMax()).isCloseTo(1, within(0.01));
    }
}
