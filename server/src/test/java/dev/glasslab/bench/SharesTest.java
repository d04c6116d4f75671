package dev.glasslab.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.glasslab.circuit.Board;
import dev.glasslab.lesson.Lessons;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Benches on two cores and a simulated clock, each of which needs so many cores to keep real time. */
class SharesTest {
    private static final long FRAME_NANOS = 25_000_000;
    private static final int FRAMES_A_DIVISION = 20;
    private static final double TURN_SECONDS = 5e-3;

    private final Shares shares = new Shares(2);
    private long nanos;

    private final class Simulated {
        final Allowance allowance = new Allowance(shares, nanos);
        final Pace pace = new Pace();
        final double neededCores;
        final double workASecond;
        double usedSeconds;

        Simulated(double neededCores, double workASecond) {
            this.workASecond = workASecond;
            this.neededCores = neededCores;
            pace.restart(nanos);
        }

        void frame() {
            pace.wallClock(nanos);
            for (int turn = 0;
                    turn * TURN_SECONDS < FRAME_NANOS / 1e9 && allowance.permits(nanos, pace.owedSeconds());
                    turn++) {
                double seconds = pace.take(1e-3, (int) (TURN_SECONDS / neededCores / 1e-3)) * 1e-3 * neededCores;
                allowance.charge(
                        (long) (seconds * 1e9), seconds / neededCores, (long) (workASecond * seconds / neededCores));
                usedSeconds += seconds;
            }
        }
    }

    private List<Simulated> benches(int count, double neededCores) {
        return Stream.generate(() -> new Simulated(neededCores, 0)).limit(count).toList();
    }

    /** Runs them for 20 s, of which the last 10 count towards their use. */
    private void run(List<Simulated> some, List<Simulated> others) {
        List<Simulated> all = Stream.concat(some.stream(), others.stream()).toList();
        for (int division = 0; division < 40; division++) {
            if (division == 20) {
                all.forEach(bench -> bench.usedSeconds = 0);
            }
            for (int frame = 0; frame < FRAMES_A_DIVISION; frame++) {
                nanos += FRAME_NANOS;
                all.forEach(Simulated::frame);
            }
            shares.divide(all.stream().map(bench -> bench.allowance.takeUse()).toList(), 0, 0.5);
        }
    }

    private static double cores(List<Simulated> benches) {
        return benches.stream().mapToDouble(bench -> bench.usedSeconds).sum() / 10;
    }

    /** So many benches, with so many cores each, are so late for some seconds. */
    private void hold(int count, double cores, double lateSeconds, int seconds) {
        hold(count, new Shares.Use(cores / 2, false, Appetite.MODEST, lateSeconds), 0, seconds);
    }

    private void hold(int count, Shares.Use use, double busyCores, int seconds) {
        for (int division = 0; division < 2 * seconds; division++) {
            shares.divide(Collections.nCopies(count, use), busyCores, 0.5);
        }
    }

    private double framesASecond() {
        return 1e9 / shares.strain.frameNanos();
    }

    @Test
    void framesSlowDownAsTheBenchesFillTheCoresAndComeBackAfterwards() {
        hold(60, 0.005, 0, 10);
        assertThat(framesASecond()).isCloseTo(30, within(0.1));
        hold(110, 0.005, 0, 10);
        assertThat(framesASecond()).isCloseTo(20, within(1.0));
        hold(200, 0.005, 0, 10);
        assertThat(framesASecond()).isCloseTo(10, within(0.1));
        assertThat(shares.strain.crowded()).isFalse();
        hold(30, 0.005, 0, 10);
        assertThat(framesASecond()).isCloseTo(30, within(0.1));
    }

    @Test
    void newcomersAreRefusedWithinSecondsOfTheBenchesFallingBehind() {
        hold(200, 0.005, 0.1, 10);
        assertThat(shares.strain.crowded()).isFalse();
        hold(200, 0.005, 0.9, 2);
        assertThat(shares.strain.crowded()).isTrue();
        hold(200, 0.005, 0.1, 4);
        assertThat(shares.strain.crowded()).isFalse();
    }

    @Test
    void benchesThatAreStarvedDoNotMakeTheServerSeemEmpty() {
        hold(150, 0.001, 1, 10);
        assertThat(shares.strain.crowded()).isTrue();
    }

    @Test
    void aMachineWithNoTimeLeftTakesNoMoreEvenWhileItsBenchesAreInTime() {
        Shares.Use inTime = new Shares.Use(0.002, false, Appetite.MODEST, 0.1);
        hold(150, inTime, 1.7, 10);
        assertThat(shares.strain.crowded()).isFalse();
        hold(150, inTime, 1.95, 10);
        assertThat(shares.strain.crowded()).isTrue();
        hold(30, inTime, 2, 10);
        assertThat(shares.strain.crowded()).isFalse();
    }

    @Test
    void thoseWhoWereKeptWaitingComeInOneByOneUntilNobodyIsWaiting() {
        hold(100, 0.005, 0.9, 5);
        assertThat(shares.strain.admit()).isFalse();
        hold(100, 0.005, 0, 5);
        assertThat(Stream.generate(shares.strain::admit).limit(3)).containsExactly(true, false, false);
        hold(100, 0.005, 0.24, 4);
        assertThat(shares.strain.admit()).isFalse();
        hold(100, 0.005, 0.24, 2);
        assertThat(shares.strain.admit()).isTrue();
        hold(100, 0.005, 0, 11);
        assertThat(Stream.generate(shares.strain::admit).limit(100)).containsOnly(true);
    }

    @Test
    void benchesThatAreHeldBackCountForWhatTheyAreStillGiven() {
        run(benches(30, 0.08), List.of());
        assertThat(shares.strain.crowded()).isTrue();
    }

    @Test
    void aModestProgramRunsAtOnceOnABenchThatAHungryOneHadUsedUp() {
        List<Simulated> hungry = benches(10, 1);
        run(benches(190, 0.005), hungry);
        Allowance allowance = hungry.get(0).allowance;
        allowance.charge(1_000_000_000, 0, 0);
        assertThat(allowance.permits(nanos, 0)).isFalse();

        allowance.newProgram();
        allowance.noteShowing(1_000_000_000);
        assertThat(allowance.permits(nanos, 0)).isTrue();
        assertThat(allowance.demanding()).isFalse();
    }

    @Test
    void theHungryGetOnlyTheLeastWhileTheOthersAreLate() {
        hold(200, 0.003, 0.05, 10);
        assertThat(shares.most(Appetite.DEMANDING)).isGreaterThan(0.3);
        assertThat(shares.strain.spareCores()).isGreaterThan(0.3);
        hold(200, 0.003, 0.3, 5);
        assertThat(shares.most(Appetite.DEMANDING)).isEqualTo(0.01);
        assertThat(shares.strain.spareCores()).isEqualTo(0.01);
    }

    @Test
    void onAFullServerUnrulyFirmwareGetsNoGraceButFirmwareThatCompilingMayHelpDoes() {
        hold(200, 0.005, 0.3, 10);
        Simulated unruly = new Simulated(2, 1e8);
        Simulated cold = new Simulated(2, 0);
        for (int frame = 0; frame < 400; frame++) {
            nanos += FRAME_NANOS;
            unruly.frame();
            cold.frame();
        }
        assertThat(unruly.usedSeconds).isBetween(0.03, 0.15);
        assertThat(cold.usedSeconds).isGreaterThan(0.5);
    }

    @Test
    void aSmallClassThatABurstOfBuildsHasDelayedKeepsNobodyOut() {
        hold(30, 0.005, 1, 10);
        assertThat(shares.strain.crowded()).isFalse();
    }

    @Test
    void onAFullServerFirmwareThatIsNeverIdleKeepsRealTimeAndOnlyTheDemandingGiveWay() {
        List<Simulated> modest = Stream.concat(benches(180, 0.005).stream(), benches(10, 0.04).stream())
                .toList();
        List<Simulated> hungry = benches(10, 1);
        run(modest, hungry);
        assertThat(modest).allMatch(bench -> bench.pace.speed() == 1);
        assertThat(cores(hungry)).isCloseTo(0.1, within(0.02));
    }

    @Test
    void tenHungryBenchesAmongTwoHundredShareWhatTheOthersLeaveAndSayThatTheyAreSlow() {
        List<Simulated> modest = benches(190, 0.003);
        List<Simulated> hungry = benches(10, 1);
        run(modest, hungry);

        assertThat(modest).allMatch(bench -> bench.pace.speed() == 1);
        assertThat(cores(modest) + cores(hungry)).isCloseTo(1, within(0.05));
        assertThat(hungry).allSatisfy(bench -> assertThat(bench.pace.speed()).isCloseTo(0.043, within(0.01)));
        assertThat(hungry).allMatch(bench -> bench.allowance.demanding());
        assertThat(modest).noneMatch(bench -> bench.allowance.demanding());
        assertThat(shares.strain.crowded()).isFalse();
    }

    @Test
    void aCrowdedServerLetsATeamMoveOnToItsNextLessonAndATeacherPresent() {
        Board board = Lessons.open("missing-inversion", 1).board();
        try (Benches benches = new Benches(256, shares)) {
            benches.open(board, "owls");
            hold(300, 0.02, 1, 10);

            assertThatThrownBy(() -> benches.open(board, "foxes")).hasMessageContaining("too busy");
            benches.open(board, "owls");
            benches.openHoweverBusy(board);
            assertThat(benches.openCount()).isEqualTo(3);
        }
    }

    @Test
    void theFirstDecompositionsOfAnOrdinaryProgramDoNotCostItItsGrace() {
        hold(200, 0.005, 0.3, 10);
        Allowance allowance = new Allowance(shares, nanos);
        allowance.charge(40_000_000, 0.003, 500_000);
        assertThat(allowance.appetite()).isEqualTo(Appetite.DEMANDING);
    }

    @Test
    void aHungryBenchOnAQuietServerKeepsRealTime() {
        List<Simulated> hungry = List.of(new Simulated(0.8, 2e7));
        run(benches(20, 0.003), hungry);
        assertThat(hungry.get(0).pace.speed()).isEqualTo(1);
    }

    @Test
    void aServerWhoseBenchesNeedAllThatItHasTakesNoMoreUntilSomeHaveGone() {
        Board board = Lessons.open("missing-inversion", 1).board();
        List<Simulated> modest = benches(100, 0.02);
        run(modest, List.of());
        assertThat(modest).allMatch(bench -> bench.pace.speed() == 1);

        try (Benches benches = new Benches(256, shares)) {
            assertThatThrownBy(() -> benches.open(board)).hasMessageContaining("too busy for another bench");
            hold(30, 0.02, 0, 2);
            assertThat(benches.find(benches.open(board).id())).isPresent();
        }
    }
}
