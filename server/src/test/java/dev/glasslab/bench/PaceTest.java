package dev.glasslab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class PaceTest {
    private static final long MILLISECOND = 1_000_000;

    private final Pace pace = new Pace();

    private int takeAtMost(int steps) {
        return pace.take(1e-3, steps);
    }

    @Test
    void aShortDelayIsMadeUpAndALongOneIsNot() {
        pace.wallClock(800 * MILLISECOND);
        assertThat(takeAtMost(9999)).isBetween(799, 800);
        assertThat(pace.speed()).isEqualTo(1);
        pace.wallClock(5000 * MILLISECOND);
        assertThat(takeAtMost(9999)).isBetween(999, 1000);
    }

    @Test
    void aBenchThatCannotKeepUpKnowsItsSpeed() {
        for (int turn = 1; turn <= 1000; turn++) {
            pace.wallClock(turn * 10L * MILLISECOND);
            takeAtMost(3);
        }
        assertThat(pace.speed()).isCloseTo(0.3, within(0.01));
    }
}
