package dev.glasslab.http.live;

import static dev.glasslab.http.live.Hour.LESSON;
import static dev.glasslab.http.live.Hour.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Learner;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WallTest {
    private final Hour hour = Hour.on(Campus.shared());
    private final Learner ohm = hour.learner("ohm");

    @AfterEach
    void leave() {
        hour.close();
    }

    @Test
    void aTileFollowsItsTeamFromArrivingToPassing() {
        Talk wall = hour.wall();
        assertThat(tile(wall, any -> true).at("/members/0/online").asBoolean()).isFalse();

        hour.sit(ohm, LESSON);
        JsonNode seated = tile(wall, tile -> tile.get("lessonId").asText().equals(LESSON));
        assertThat(seated.at("/members/0/online").asBoolean()).isTrue();
        assertThat(seated.get("state").asText()).isEqualTo("untried");

        assertThat(hour.run(ohm, "int main(void) { return missing; }")).isEqualTo("compile-error");
        assertThat(tile(wall, tile -> tile.hasNonNull("compileError"))
                        .get("compileError")
                        .asText())
                .startsWith("main.c:1: ")
                .contains("missing");

        hour.submit(ohm, new Work(hour.lesson(ohm).starter(), Map.of()), Instant.now());
        assertThat(tile(wall, tile -> tile.get("state").asText().equals("failing"))
                        .get("faults"))
                .map(JsonNode::asText)
                .contains("DC");

        Instant passedAt = hour.campus().classroom().premises().now();
        hour.submit(ohm, hour.lesson(ohm).solution(), passedAt);
        JsonNode passed = tile(wall, tile -> tile.get("state").asText().equals("passed"));
        assertThat(passed.get("faults")).isEmpty();
        assertThat(passed.get("progressAt").asText()).isEqualTo(passedAt.toString());
    }

    @Test
    void theWallShowsTheGlassButKeepsNoBenchRunning() {
        Talk wall = hour.wall();
        byte[] solution = hour.lesson(ohm).solution().files().get(0).bytes();
        hour.run(ohm, new String(solution, StandardCharsets.UTF_8));
        Talk page = hour.connect(hour.campus().as(ohm), hour.bench(ohm, LESSON) + "/stream");
        String glass = "/glasses/" + ohm.teamId();
        news(wall, news -> news.at(glass + "/darkness").asText().matches(".*[c-f].*"));

        page.close();

        news(wall, news -> news.at(glass + "/power").asText().equals("resting"));
    }

    @Test
    void onlyWhatChangedIsSent() {
        Talk wall = hour.wall();
        assertThat(news(wall, any -> true).get("afresh").asBoolean()).isTrue();

        Learner volt = hour.learner("volt");
        assertThat(news(wall, any -> true).get("tiles").findValuesAsText("id")).containsExactly(volt.teamId());

        hour.campus().classroom().people().learners().remove(ohm.classId(), List.of(ohm.id()));
        JsonNode removal = news(wall, any -> true);
        assertThat(removal.get("gone")).map(JsonNode::asText).containsExactly(ohm.teamId());
        assertThat(removal.get("tiles")).isEmpty();
    }

    @Test
    void aPageThatFallsBehindIsSentNothingUntilItCatchesUp() {
        Talk slow = hour.wall();
        Talk quick = hour.wall();
        slow.next("wall");
        for (String name : List.of("amp", "farad", "henry")) {
            hour.learner(name);
            news(quick, news -> news.findValuesAsText("name").contains(name));
        }
        slow.next("wall");

        slow.send(Map.of("type", "seen"));

        assertThat(slow.next("wall").findValuesAsText("name")).contains("farad", "henry");
    }

    @Test
    void aTeamIsOnTheLessonThatItHasOpen() {
        Talk wall = hour.wall();
        hour.sit(ohm, "flicker");
        Talk second = hour.sit(ohm, LESSON);
        tile(wall, tile -> tile.get("lessonId").asText().equals(LESSON));
        second.close();
        assertThat(tile(wall, tile -> tile.get("lessonId").asText().equals("flicker"))
                        .get("title")
                        .asText())
                .isEqualTo("Flicker");
    }

    @Test
    void aLearnerIsRefusedTheWall() {
        Talk learner = hour.live(ohm);
        for (Object message : List.of(Map.of("type", "wall", "shown", true), Map.of("type", "seen"))) {
            learner.send(message);
            assertThat(learner.next("problem").get("text").asText()).contains("Only a teacher");
        }
    }

    private static JsonNode tile(Talk wall, Predicate<JsonNode> wanted) {
        return news(wall, news -> news.get("tiles").has(0) && wanted.test(news.at("/tiles/0")))
                .at("/tiles/0");
    }

    private static JsonNode news(Talk wall, Predicate<JsonNode> wanted) {
        return await(wall, "wall", news -> {
            wall.send(Map.of("type", "seen"));
            return wanted.test(news);
        });
    }
}
