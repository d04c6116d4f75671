package dev.glasslab.http.live;

import static dev.glasslab.http.live.Hour.LESSON;
import static dev.glasslab.http.live.Hour.await;
import static dev.glasslab.http.live.Hour.done;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.bench.LiveBench;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.store.Learner;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LeadingTest {
    private static final Map<String, ?> WATCH = Map.of("type", "stage", "shown", true);

    private final Hour hour = Hour.on(Campus.shared());
    private final Learner ohm = hour.learner("ohm");
    private final Learner volt = hour.learner("volt");

    @AfterEach
    void leave() {
        hour.close();
    }

    @Test
    void thoseWhoAreThereAndLatecomersAreSentAlike() {
        Talk early = hour.live(ohm);
        done(hour.teacher().put(hour.api("/sent"), Map.of("lessonId", "flicker")));
        JsonNode sent = await(early, "class", news -> news.hasNonNull("sent")).get("sent");
        assertThat(sent.get("title").asText()).isEqualTo("Flicker");
        assertThat(hour.live(volt).next("class").get("sent")).isEqualTo(sent);

        done(hour.teacher().delete(hour.api("/sent")));
        assertThat(early.next("class").hasNonNull("sent")).isFalse();
    }

    @Test
    void nobodyIsSentWhereTheyCannotGo() {
        hour.assign(Map.of("opens", "2099-01-01T08:00"));
        assertThat(hour.teacher()
                        .put(hour.api("/sent"), Map.of("lessonId", LESSON))
                        .refusal(409))
                .contains("has not opened");
        assertThat(hour.teacher()
                        .put(hour.api("/sent"), Map.of("lessonId", "nothing"))
                        .refusal(404))
                .contains("no such lesson");
    }

    @Test
    void theAudienceSeesEditsAndWhereTheTeacherPoints() {
        Talk author = hour.sit(ohm, LESSON);
        Talk viewer = watch();
        assertThat(viewer.next("code").at("/changed/0/text").asText()).contains("int main");

        Map<String, String> create = Map.of("op", "create", "file", "new", "name", "digits.h", "text", "// ours");
        author.send(Map.of("type", "push", "sequence", 1, "base", 0, "ops", List.of(create)));
        assertThat(viewer.next("code").get("changed").findValuesAsText("text")).containsExactly("// ours");

        hour.teachersLive().send(point(7));
        assertThat(viewer.next("pointer").get("line").asInt()).isEqualTo(7);
    }

    @Test
    void theAudienceCanChangeNothing() {
        Talk viewer = watch();
        for (Object message : List.of(
                Map.of("type", "power-off"),
                Map.of("type", "set", "setting", "vcc", "value", 3),
                Map.of("type", "pace", "share", 0),
                Map.of("type", "evidence", "check", "dc"))) {
            viewer.send(message);
            assertThat(viewer.next("problem").get("text").asText()).contains("cannot be changed");
        }
        viewer.send(point(1));
        assertThat(viewer.next("problem").get("text").asText()).contains("Only a teacher");
        assertThat(hour.connect(hour.campus().as(volt), hour.bench(ohm, LESSON) + "/stream")
                        .closeCode())
                .isEqualTo(4403);
    }

    @Test
    void accessHasEndedWhenTheTeacherIsAnswered() {
        watch().next("code");
        LiveBench bench = hour.campus()
                .classroom()
                .rooms()
                .find(ohm.teamId(), LESSON)
                .orElseThrow()
                .desk()
                .bench();
        assertThat(bench.viewers()).isOne();

        done(hour.teacher().delete(hour.api("/presenting")));

        assertThat(bench.viewers()).isZero();
    }

    @Test
    void aTeamOfAnotherClassCannotBePresented() {
        try (Hour other = Hour.on(Campus.shared())) {
            Map<String, String> bench = Map.of("teamId", ohm.teamId(), "lessonId", LESSON);
            assertThat(other.teacher().put(other.api("/presenting"), bench).refusal(404))
                    .contains("no such team");
        }
    }

    @Test
    void aTeacherPresentsTheirOwnBench() {
        String teamId = hour.campus()
                .classroom()
                .rooms()
                .ownTeam(ohm.classId(), hour.instructor())
                .id();
        done(hour.teacher().put(hour.api("/presenting"), Map.of("teamId", teamId, "lessonId", "mystery-glass")));
        Talk viewer = hour.live(volt);
        assertThat(viewer.next("class").at("/presenting/name").asText()).isEqualTo("Teach");
        viewer.send(WATCH);
        assertThat(viewer.next("stage").at("/board/segments").findValuesAsText("common"))
                .containsOnly("-1");
    }

    private Talk watch() {
        done(hour.teacher().put(hour.api("/presenting"), Map.of("teamId", ohm.teamId(), "lessonId", LESSON)));
        Talk viewer = hour.live(volt);
        viewer.send(WATCH);
        viewer.next("stage");
        return viewer;
    }

    private static Map<String, ?> point(int line) {
        return Map.of("type", "point", "file", "main.c", "line", line, "segment", 0, "secondsPerDivision", 0.005);
    }
}
