package dev.glasslab.classroom.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.marks.Result;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class PlacingTest {
    private static final Instant START = Instant.parse("2030-01-07T09:00:00Z");
    private static final Map<String, String> TEAMS = Map.of("a", "a", "b", "b", "c", "c", "d", "d");

    @Test
    void teamsThatPassInTheSameTenthOfASecondShareAPlace() {
        assertThat(places(
                        Ranking.TIME,
                        pass("c", 61_300, 0, null),
                        pass("b", 61_290, 0, null),
                        pass("a", 61_210, 0, null)))
                .containsExactly("1 a", "1 b", "3 c");
    }

    @Test
    void theFirstPassCountsInARaceForTime() {
        assertThat(places(Ranking.TIME, pass("a", 1000, 0, null), pass("b", 2000, 0, null), pass("a", 3000, 0, null)))
                .containsExactly("1 a", "2 b");
    }

    @Test
    void aWorseTryCostsNoPlace() {
        assertThat(places(
                        Ranking.FLASH,
                        pass("a", 1000, 400, null),
                        pass("b", 2000, 500, null),
                        pass("b", 3000, 300, null),
                        pass("b", 4000, 900, null),
                        fail("b", 5000, 0.5)))
                .containsExactly("1 b", "2 a");
    }

    @Test
    void theSmallestProgramHasNoPlaceUnlessItPasses() {
        assertThat(places(Ranking.FLASH, fail("a", 1000, 0.25), fail("b", 2000, 0.75), pass("c", 3000, 4000, null)))
                .containsExactly("1 c", "0 b", "0 a");
    }

    @Test
    void currentsThatLookEqualOnTheScoreboardAreEqual() {
        assertThat(places(
                        Ranking.CURRENT,
                        pass("a", 1000, 0, 12.34e-6),
                        pass("b", 2000, 0, 12.31e-6),
                        pass("c", 3000, 0, 12.36e-6),
                        pass("d", 500, 0, null)))
                .containsExactly("1 a", "1 b", "3 c", "0 d");
    }

    @Test
    void eachRankingReadsItsOwnFigure() {
        Result result = new Result("s", "a", "l", START, true, 1, 4, 4, List.of(), 700, 12, 0.002, 0.25);
        assertThat(Ranking.values())
                .extracting(ranking -> ranking.figure(result, 9050))
                .containsExactly(9.0, 0.002, 0.25, 700.0, 12.0);
    }

    @Test
    void aLearnerIsToldTheLeadersAndTheirOwnTeam() {
        List<Placing> all = IntStream.rangeClosed(1, 30)
                .mapToObj(place -> new Placing("t" + place, "", place, 1, place, (double) place))
                .toList();
        Scoreboard board = new Scoreboard("r", "l", "", "time", START, START, true, 0, false, 30, all);
        assertThat(board.seenBy("t25").placings())
                .extracting(Placing::place)
                .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 25);
    }

    private static List<String> places(Ranking ranking, Result... results) {
        return Placing.of(Placing.entries(ranking, START, List.of(results)), TEAMS).stream()
                .map(placing -> placing.place() + " " + placing.name())
                .toList();
    }

    private static Result pass(String team, long millis, int flashBytes, @Nullable Double amperes) {
        return new Result(
                "s", team, "l", START.plusMillis(millis), true, 1, 4, 4, List.of(), flashBytes, 0, amperes, null);
    }

    private static Result fail(String team, long millis, double score) {
        return new Result("s", team, "l", START.plusMillis(millis), false, score, 1, 4, List.of("DC"), 2, 0, 0.0, 0.0);
    }
}
