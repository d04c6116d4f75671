package dev.glasslab.http.marks;

import static dev.glasslab.http.marks.Course.CLOCK;
import static dev.glasslab.http.marks.Course.IDLE;
import static dev.glasslab.http.marks.Course.LIT;
import static dev.glasslab.http.marks.Course.SUM;
import static dev.glasslab.http.marks.Course.done;
import static dev.glasslab.http.marks.Course.inHours;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Team;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AssignmentsTest {
    private final Course course = new Course();
    private final Learner owl = course.learner("Owl");
    private final Learner fox = course.learner("Fox");

    @Test
    void lessonIsClosedUntilItsAssignmentOpens() {
        course.assign(Map.of("opens", inHours(1)));
        Visitor learner = course.campus.as(owl);
        String page = course.bench(owl).substring("/api".length());

        assertThat(course.send(owl, LIT, SUM).refusal(403)).contains("opens on");
        assertThat(learner.get(page).status()).isEqualTo(403);
        assertThat(course.teacher.get(page).status()).isEqualTo(200);

        CLOCK.advance(Duration.ofHours(2));
        assertThat(learner.get(page).status()).isEqualTo(200);
    }

    @Test
    void closingALessonAgainEndsItsSockets() {
        try (Talk edits = course.campus.as(owl).connect(course.bench(owl) + "/edits")) {
            edits.send(Map.of("type", "hello", "client", "owlsfirstpage", "revision", -1));
            edits.next("welcome");

            course.assign(Map.of("opens", inHours(1)));

            assertThat(edits.closeCode()).isEqualTo(4403);
        }
    }

    @Test
    void earlierPracticeCountsOnlyIfTheOpeningIsPutBeforeIt() {
        course.handIn(owl, LIT, SUM);
        CLOCK.advance(Duration.ofMinutes(1));

        course.assign(Map.of("attempts", 1));
        assertThat(course.points(owl)).isNull();
        assertThat(course.mark(owl).get("attemptsUsed").asInt()).isZero();

        course.assign(Map.of("opens", inHours(-1)));
        assertThat(course.points(owl)).isEqualTo(10);
    }

    @Test
    void bestOrLatestCounts() {
        course.assign(Map.of("points", 7.5));
        course.handIn(owl, LIT, SUM);
        course.handIn(owl, LIT, "1");
        assertThat(course.points(owl)).isEqualTo(7.5);

        course.assign(Map.of("points", 7.5, "counts", "latest"));
        assertThat(course.points(owl)).isEqualTo(3.75);
    }

    @Test
    void lateWorkFollowsThePolicyAndAnExtensionForgivesIt() {
        String due = inHours(1);
        course.assign(Map.of("due", due, "late", "practice"));
        CLOCK.advance(Duration.ofHours(2));
        course.handIn(owl, LIT, SUM);
        assertThat(course.points(owl)).isNull();

        course.assign(Map.of("due", due, "late", "accepted", "latePenaltyPercent", 25));
        assertThat(course.points(owl)).isEqualTo(7.5);
        assertThat(course.mark(owl).get("late").asBoolean()).isTrue();

        done(course.teacher.put(extension(owl), Map.of("due", inHours(1))));
        assertThat(course.points(owl)).isEqualTo(10);

        done(course.teacher.delete(extension(owl)));
        assertThat(course.points(owl)).isEqualTo(7.5);
    }

    @Test
    void teamsExtensionStaysWithItsMembers() {
        Learner elk = course.learner("Elk");
        course.assign(Map.of("due", inHours(1), "attempts", 1));
        Team team = course.team("Reds", owl, fox);
        course.handIn(owl, IDLE, "");
        done(course.teacher.put(
                course.assignment + "/teams/" + team.id() + "/extension", Map.of("due", inHours(5), "attempts", 1)));
        CLOCK.advance(Duration.ofHours(2));
        course.team("Blues", fox, elk);

        course.send(elk, LIT, SUM).refusal(409);
        course.handIn(fox, LIT, SUM);

        assertThat(course.points(fox)).isEqualTo(10);
        assertThat(course.points(elk)).isNull();
        assertThat(course.send(fox, LIT, SUM).refusal(409)).contains("all 2 attempts");
    }

    @Test
    void scoresAndSolutionWaitForEveryonesExtension() {
        course.assign(Map.of("due", inHours(1), "scores", "after-due", "solution", "after-due"));
        done(course.teacher.put(extension(fox), Map.of("due", inHours(3))));
        course.handIn(owl, LIT, SUM);

        CLOCK.advance(Duration.ofHours(2));
        assertThat(course.ownSheet(owl).findValue("score")).isNull();
        course.campus.as(owl).get(course.bench(owl) + "/solution").refusal(409);

        CLOCK.advance(Duration.ofHours(2));
        assertThat(course.ownSheet(owl).at("/mark/points").asDouble()).isEqualTo(10);
        assertThat(course.campus.as(owl).get(course.bench(owl) + "/solution").text())
                .contains("veiled solution", SUM);
    }

    @Test
    void savingTheFormUnchangedMovesNoTime() {
        course.assign(Map.of("due", inHours(1)));
        JsonNode before = listed();

        course.assign(Map.of(
                "opens", before.get("opens").asText(), "due", before.get("due").asText()));

        assertThat(listed()).isEqualTo(before);
    }

    @Test
    void mistakesAreRefusedByNameAndChangeNothing() {
        course.assign(Map.of());
        JsonNode before = listed();
        Map<Map<String, Object>, String> mistakes = Map.of(
                Map.of("due", inHours(-1)), "after the opening time",
                Map.of("due", "Friday"), "not a date",
                Map.of("due", "2031-03-30T02:30"), "does not exist",
                Map.of("points", 0), "more than 0 points",
                Map.of("attempts", 0), "attempt limit",
                Map.of("latePenaltyPercent", 101), "penalty",
                Map.of("scores", "after-due"), "Give a due time",
                Map.of("counts", "worst"), "counts");

        mistakes.forEach((form, words) -> assertThat(
                        course.teacher.put(course.assignment, form).refusal(400))
                .contains(words));

        assertThat(course.teacher.put(extension(owl), Map.of("due", inHours(1))).refusal(400))
                .contains("no due time");
        assertThat(course.teacher.put(extension(owl), Map.of("attempts", 1)).refusal(400))
                .contains("no attempt limit");
        course.teacher
                .put(course.path + "/assignments/no-such-lesson", Map.of())
                .refusal(404);
        assertThat(listed()).isEqualTo(before);
    }

    private String extension(Learner learner) {
        return course.assignment + "/learners/" + learner.id() + "/extension";
    }

    private JsonNode listed() {
        return course.teacher.get(course.path + "/assignments").json().findValues("assignment").stream()
                .filter(JsonNode::isObject)
                .findFirst()
                .orElseThrow();
    }
}
