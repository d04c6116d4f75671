package dev.glasslab.http.live;

import static dev.glasslab.http.live.Hour.LESSON;
import static dev.glasslab.http.live.Hour.await;
import static dev.glasslab.http.live.Hour.done;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.TestClock;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.store.Database;
import dev.glasslab.store.Learner;
import dev.glasslab.store.TestDatabases;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RaceTest {
    private static final Map<String, ?> TEN_MINUTES = Map.of("lessonId", LESSON, "ranking", "time", "seconds", 600);

    @Test
    void aRaceCountsWhatArrivedInItAndOutlivesARestart() {
        TestClock clock = TestClock.stoppedAt(Instant.parse("2030-01-07T09:00:00Z"));
        Database database = TestDatabases.fresh();
        Instant start = clock.instant();
        Hour hour;
        Learner ohm;
        Learner volt;
        String path;
        try (Campus first = Campus.on(database, clock)) {
            hour = Hour.on(first);
            ohm = hour.learner("ohm");
            volt = hour.learner("volt");
            path = hour.api("/races/" + start(hour).get("id").asText());
            done(first.as(volt).put(hour.api("/hand"), Map.of("note", "Help")));
            hour.close();
        }
        clock.advance(Duration.ofMinutes(5));
        try (Campus second = Campus.on(database, clock);
                Hour later = hour.movedTo(second)) {
            Talk page = later.live(volt);
            assertThat(page.next("hello").get("now").asText()).isEqualTo("2030-01-07T09:05:00Z");
            assertThat(page.next("class").at("/sent/lessonId").asText()).isEqualTo(LESSON);
            assertThat(page.next("hand").get("note").asText()).isEqualTo("Help");
            assertThat(page.next("race").at("/race/over").asBoolean()).isFalse();

            clock.advance(Duration.ofMinutes(6));
            await(page, "race", news -> news.at("/race/over").asBoolean());
            later.submit(volt, later.lesson(volt).solution(), start.minusMillis(1));
            later.submit(volt, later.lesson(volt).solution(), start.plusMillis(600_001));
            later.submit(ohm, later.lesson(ohm).solution(), start.plusMillis(599_950));
            JsonNode placings = await(
                            page, "race", news -> news.at("/race/finishers").asInt() > 0)
                    .at("/race/placings");
            assertThat(placings.findValuesAsText("name")).containsExactly("ohm");
            assertThat(placings.at("/0/seconds").asDouble()).isEqualTo(599.9);

            clock.advance(Duration.ofDays(1));
            second.classroom().live().races().settle();
            // A settled race no longer reads the submissions, so neither this nor a regrade moves it.
            later.submit(volt, later.lesson(volt).solution(), start.plusSeconds(1));
            JsonNode kept = later.teacher().get(path).json();
            assertThat(kept.get("placings")).isEqualTo(placings);
            assertThat(later.teacher().get(later.api("/races.csv")).text())
                    .contains("2030-01-07 10:00", "The missing inversion,time,1,ohm,599.9,599.9,1");
            assertThat(kept.get("waiting").asInt()).isZero();
            assertThat(second.classroom().live().hands().queue(volt.classId()))
                    .as("yesterday's hands")
                    .isEmpty();
        }
    }

    @Test
    void oneRaceRunsAtATimeAndCanBeEndedEarly() {
        try (Hour hour = Hour.on(Campus.shared())) {
            String id = start(hour).get("id").asText();
            assertThat(hour.teacher().post(hour.api("/races"), TEN_MINUTES).refusal(409))
                    .contains("under way");

            JsonNode ended = hour.teacher()
                    .post(hour.api("/races/" + id + "/end"), Map.of())
                    .json();

            assertThat(ended.get("over").asBoolean()).isTrue();
            assertThat(hour.teacher()
                            .post(hour.api("/races/" + id + "/end"), Map.of())
                            .json())
                    .isEqualTo(ended);
            String next = start(hour).get("id").asText();
            assertThat(hour.teacher().get(hour.api("/races")).json().findValuesAsText("id"))
                    .containsExactly(next, id);
            try (Hour other = Hour.on(Campus.shared())) {
                assertThat(other.teacher()
                                .post(other.api("/races/" + next + "/end"), Map.of())
                                .refusal(404))
                        .contains("no such race");
            }
        }
    }

    @Test
    void hiddenScoresStayOffLearnersScoreboards() {
        try (Hour hour = Hour.on(Campus.shared())) {
            Learner ohm = hour.learner("ohm");
            String path = hour.api("/races/" + start(hour).get("id").asText());
            Talk page = hour.live(ohm);
            hour.submit(ohm, hour.lesson(ohm).solution(), Instant.now());
            await(page, "race", news -> news.at("/race/finishers").asInt() == 1);

            hour.assign(Map.of("scores", "on-release"));

            JsonNode told = await(page, "race", news -> news.at("/race/hidden").asBoolean())
                    .get("race");
            assertThat(told.get("placings")).isEmpty();
            assertThat(told.get("finishers").asInt()).isZero();
            assertThat(hour.campus().as(ohm).get(path).json()).isEqualTo(told);
            assertThat(hour.teacher().post(path + "/end", Map.of()).json().get("placings"))
                    .hasSize(1);
            assertThat(hour.teacher().post(hour.api("/races"), TEN_MINUTES).refusal(409))
                    .contains("hidden");
        }
    }

    @Test
    void aRaceThatMakesNoSenseIsRefused() {
        try (Hour hour = Hour.on(Campus.shared())) {
            Map<String, ?> beauty = Map.of("lessonId", LESSON, "ranking", "beauty", "seconds", 60);
            Map<String, ?> instant = Map.of("lessonId", LESSON, "ranking", "ram", "seconds", 0);
            assertThat(hour.teacher().post(hour.api("/races"), beauty).refusal(400))
                    .contains("flash or ram");
            assertThat(hour.teacher().post(hour.api("/races"), instant).refusal(400))
                    .contains("3 hours");
        }
    }

    private static JsonNode start(Hour hour) {
        return hour.teacher().post(hour.api("/races"), TEN_MINUTES).json();
    }
}
