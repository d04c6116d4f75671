package dev.glasslab.circuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class AppearanceTest {
    private static final int LIT = 0;
    private static final int OFF = 7;

    private final Driver driver = new Driver();
    private final Glass glass = driver.board.glass();
    private Appearance appearance = new Appearance(glass);
    private int step;

    /** Drives in steps as long as the appearance's own, and gives a lit segment's darkness over them. */
    private DoubleSummaryStatistics watch(double seconds, IntConsumer drive) {
        appearance.connect(driver.circuit, driver.tick);
        DoubleSummaryStatistics darkness = new DoubleSummaryStatistics();
        for (long left = Math.round(seconds / Appearance.STEP_SECONDS); left > 0; left--) {
            drive.accept(step++);
            appearance.step(driver.tick);
            darkness.accept(appearance.darkness()[LIT]);
        }
        return darkness;
    }

    /** A balanced drive at 62.5 Hz, or so many times slower. */
    private IntConsumer balanced(int slower) {
        return index -> {
            for (int half = 2 * index; half < 2 * index + 2; half++) {
                driver.select(half / slower / 2 % 4, half / slower % 2 == 1, 2e-3);
            }
        };
    }

    private void onePolarity(int index) {
        driver.select(index % 2 * 2, false, 2e-3);
        driver.select(index % 2 * 2 + 1, false, 2e-3);
    }

    @Test
    void theCurvePassesThroughTheBoardsTwoPoints() {
        assertThat(glass.darkness(2.35)).isCloseTo(0.1, within(1e-9));
        assertThat(glass.darkness(3.15)).isCloseTo(0.9, within(1e-9));
    }

    @Test
    void aSegmentTakesAboutThreeTenthsOfASecondToComeUp() {
        assertThat(watch(0.1, balanced(1)).getMax()).isLessThan(0.5);
        assertThat(watch(0.25, balanced(1)).getMax()).isGreaterThan(0.8);
        assertThat(appearance.darkness()[OFF]).isBetween(0.01f, 0.06f);
    }

    @Test
    void slowDriveFlickersAndThirtyOneHertzDoesNot() {
        watch(1, balanced(2));
        DoubleSummaryStatistics steady = watch(1, balanced(2));
        watch(1, balanced(5));
        DoubleSummaryStatistics slow = watch(1, balanced(5));
        assertThat(steady.getMax() - steady.getMin()).isLessThan(0.04);
        assertThat(slow.getMax() - slow.getMin()).isGreaterThan(0.2);
    }

    @Test
    void offSegmentsGhostOnGlassThatNeedsLess() {
        appearance = new Appearance(new Glass(1.9, 2.7, 1e-10, glass.digits(), glass.segments(), null));
        watch(1, balanced(1));
        assertThat(appearance.darkness()[OFF]).isBetween(0.2f, 0.5f);
    }

    @Test
    void dcFirstFadesAndThenStainsForGood() {
        watch(1, this::onePolarity);
        assertThat(watch(3, this::onePolarity).getMin()).isGreaterThan(0.9);
        assertThat(watch(20, this::onePolarity).getMin()).isLessThan(0.5);
        assertThat(appearance.stain()[LIT]).isLessThan(0.15f);
        watch(40, this::onePolarity);
        float stain = appearance.stain()[LIT];
        assertThat(stain).isGreaterThan(0.5f);

        assertThat(watch(20, balanced(1)).getMax()).isGreaterThan(0.9);
        assertThat(appearance.stain()[LIT]).isGreaterThanOrEqualTo(stain);
    }

    @Test
    void balancedDriveLeavesNoMark() {
        watch(60, balanced(2));
        assertThat(appearance.stain()[LIT]).isLessThan(1e-6f);
    }
}
