package dev.glasslab.http.marks;

import static dev.glasslab.http.marks.Course.CLOCK;
import static dev.glasslab.http.marks.Course.IDLE;
import static dev.glasslab.http.marks.Course.LIT;
import static dev.glasslab.http.marks.Course.QUIZ;
import static dev.glasslab.http.marks.Course.SUM;
import static dev.glasslab.http.marks.Course.done;
import static dev.glasslab.http.marks.Course.inHours;
import static dev.glasslab.http.marks.Course.work;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.marks.Submissions;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Database;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SubmissionRows;
import dev.glasslab.store.Team;
import dev.glasslab.toolchain.SourceFile;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionsTest {
    private final Course course = new Course();
    private final Learner owl = course.learner("Owl");
    private final Learner fox = course.learner("Fox");

    @Test
    void submissionKeepsItsWorkSeedVersionAndTeam() {
        Team team = course.team("Reds", owl, fox);
        String id = course.handIn(owl, LIT, "7").get("id").asText();
        course.team("Blues", fox);

        JsonNode kept = course.teacher.get(course.path + "/submissions/" + id).json();

        assertThat(kept.get("score").asDouble()).isEqualTo(0.5);
        assertThat(kept.at("/files/0/text").asText()).isEqualTo(LIT);
        assertThat(kept.at("/answers/sum").asText()).isEqualTo("7");
        assertThat(kept.get("seed").asInt()).isEqualTo(team.seed());
        assertThat(kept.get("version").asText()).isEqualTo(course.version("Quiz", "Quiz"));
        assertThat(kept.get("sender").asText()).isEqualTo("Owl");
        assertThat(kept.get("members")).map(JsonNode::asText).containsExactly("Fox", "Owl");
        assertThat(course.campus.as(owl).get(course.bench(owl) + "/versions").text())
                .contains("submission");
    }

    @Test
    void requestCannotNameItsOwnGrade() {
        Map<String, Object> body = new HashMap<>(work(IDLE, ""));
        body.put("score", 1);

        assertThat(course.campus
                        .as(owl)
                        .post(course.bench(owl) + "/submissions", body)
                        .refusal(400))
                .contains("score");
    }

    @Test
    void compileErrorsAndRefusalsCostNoAttempt() {
        course.assign(Map.of("attempts", 1));

        JsonNode broken = course.send(owl, "int main(void) { oops }", SUM).json();
        JsonNode empty = course.campus
                .as(owl)
                .post(course.bench(owl) + "/submissions", Map.of("files", List.of()))
                .json();

        assertThat(broken.at("/report/status").asText()).isEqualTo("compile-error");
        assertThat(empty.at("/report/status").asText()).isEqualTo("refused");
        assertThat(course.handIn(owl, LIT, SUM).get("passed").asBoolean()).isTrue();
        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("your one attempt");
    }

    private void storeOwlsEarlier(int earlier, int bytesEach) {
        Database database = course.campus.classroom().premises().database();
        SubmissionRows rows = database.table(SubmissionRows.class);
        String version = course.version("Quiz", "Quiz");
        database.change(
                owl.classId(),
                () -> Stream.generate(Tokens::id).limit(earlier).forEach(id -> {
                    rows.add(id, owl.classId(), owl.teamId(), QUIZ, version, 1, id, owl.id(), CLOCK.instant());
                    rows.addWork(id, new byte[bytesEach]);
                }));
    }

    @Test
    void workThatCountsHasALimitToo() {
        course.assign(Map.of("due", inHours(1)));
        storeOwlsEarlier(4, 16 << 20);

        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("4000 checks or 64 MB");
    }

    @ParameterizedTest
    @CsvSource({"999, 1", "1, 16777215"})
    void practiceEndsAtItsLimitWhileWorkThatCountsIsStillTaken(int earlier, int bytesEach) {
        storeOwlsEarlier(earlier, bytesEach);

        course.handIn(owl, IDLE, "");
        course.team("Reds", owl, fox);
        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("1000 checks or 16 MB");
        course.handIn(fox, IDLE, "");

        course.assign(Map.of("due", inHours(1), "late", "practice"));
        course.handIn(owl, LIT, SUM);
        CLOCK.advance(Duration.ofHours(2));
        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("1000 checks");
        assertThat(course.points(owl)).isEqualTo(10);
    }

    @Test
    void resentRequestGetsItsFirstReceiptEvenAfterTheDueTime() {
        course.assign(Map.of("attempts", 1, "due", inHours(1)));
        Supplier<Visitor.Answer> send =
                () -> course.campus.as(owl).post(course.bench(owl) + "/submissions?key=once", work(LIT, SUM));

        List<Visitor.Answer> answers = new ArrayList<>(atOnce(List.of(send, send, send)));
        CLOCK.advance(Duration.ofHours(2));
        answers.add(send.get());

        assertThat(answers.stream()
                        .map(answer -> answer.json().get("id").asText())
                        .distinct())
                .hasSize(1);
        assertThat(course.mark(owl).get("submissions").asInt()).isEqualTo(1);
    }

    @Test
    void teamMatesAtOnceCannotExceedTheLimit() {
        course.team("Reds", owl, fox);
        course.assign(Map.of("attempts", 1));

        List<Visitor.Answer> answers = atOnce(
                List.of(() -> course.send(owl, IDLE + "//race", ""), () -> course.send(fox, IDLE + "//race", SUM)));

        assertThat(answers).map(Visitor.Answer::status).containsExactlyInAnyOrder(202, 409);
    }

    @Test
    void changingTeamResetsNoAttemptsAndCostsTheNewMateNone() {
        course.assign(Map.of("attempts", 1));
        course.handIn(owl, IDLE, SUM);
        course.team("Fresh", owl, fox);

        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("attempt");
        course.handIn(fox, LIT, SUM);

        assertThat(course.points(owl)).isEqualTo(5);
        assertThat(course.points(fox)).isEqualTo(10);
    }

    @Test
    void joiningATeamThatHasPassedEarnsNothing() {
        course.assign(Map.of());
        course.team("Reds", owl);
        course.handIn(owl, LIT, SUM);
        course.team("Blues", owl, fox);

        assertThat(course.points(owl)).isEqualTo(10);
        assertThat(course.points(fox)).isNull();
    }

    @Test
    void timeOfArrivalCountsThoughTheCompilerEndsAfterTheDueTime() {
        course.assign(Map.of("due", inHours(1)));
        Submissions submissions = course.campus.classroom().marks().submissions();
        Team team = course.team("Reds", owl);
        Submissions.Request request = new Submissions.Request(owl, team, QUIZ, "key", CLOCK.instant());
        CLOCK.advance(Duration.ofHours(2));

        String id = submissions
                .accept(
                        request,
                        course.version("Quiz", "Quiz"),
                        new Work(List.of(new SourceFile("main.c", LIT.getBytes(UTF_8))), Map.of()))
                .id();
        submissions.settled(submissions.get(team.classId(), id)).join();

        assertThat(course.points(owl)).isEqualTo(5);
        assertThat(course.send(owl, LIT, SUM).refusal(409)).contains("was due on");
    }

    @Test
    void teamMateHearsOfASubmissionAndSeesItsGrade() {
        course.team("Reds", owl, fox);
        try (Talk page = course.campus.as(fox).connect(course.bench(fox) + "/edits")) {
            page.send(Map.of("type", "hello", "client", "foxfoxfox", "revision", -1));
            page.next("welcome");

            course.handIn(owl, LIT, SUM);

            assertThat(page.next("marks").size()).isEqualTo(1);
            assertThat(course.ownSheet(fox).at("/submissions/0/passed").asBoolean())
                    .isTrue();
        }
    }

    @Test
    void submissionIsUnknownToOtherTeamsAndOtherClasses() {
        String id = course.handIn(owl, IDLE, "").get("id").asText();
        Course other = new Course();

        course.campus.as(fox).get(course.path + "/submissions/" + id).refusal(404);
        course.campus
                .as(fox)
                .post(course.bench(fox) + "/submissions/" + id + "/evidence", Map.of())
                .refusal(404);
        other.teacher.get(other.path + "/submissions/" + id).refusal(404);
        other.teacher
                .post("/api/replays/" + other.schoolClass.id() + "/" + id + "/benches", Map.of())
                .refusal(404);
        other.teacher.get(other.grades + "/learners/" + owl.id()).refusal(404);
    }

    @Test
    void evidenceIsMadeAgainForABenchThatDidNotSeeTheGrading() {
        course.assign(Map.of("scores", "on-release"));
        String evidence = course.bench(owl) + "/submissions/"
                + course.handIn(owl, IDLE, "").get("id").asText() + "/evidence";
        Desk desk = course.campus
                .classroom()
                .rooms()
                .find(owl.teamId(), QUIZ)
                .orElseThrow()
                .desk();
        course.campus.as(owl).post(evidence, Map.of()).refusal(409);
        course.teacher.post(evidence, Map.of()).refusal(409);
        assertThat(desk.evidence("lit")).isEmpty();

        done(course.teacher.post(course.assignment + "/release", Map.of("scores", true)));
        done(course.campus.as(owl).post(evidence, Map.of()));

        assertThat(desk.evidence("lit")).isPresent();
    }

    @Test
    void replayHasTheSubmissionsSourceAndSeed() {
        Team team = course.team("Reds", owl);
        String id = course.handIn(owl, LIT + "// as sent", "7").get("id").asText();
        int own = course.campus
                .classroom()
                .rooms()
                .topic(team, QUIZ)
                .lesson()
                .variables()
                .get("own");

        String page = course.teacher
                .get("/classes/" + team.classId() + "/submissions/" + id + "/replay")
                .text();
        String bench = course.teacher
                .post("/api/replays/" + team.classId() + "/" + id + "/benches", Map.of())
                .json()
                .get("id")
                .asText();

        assertThat(page).contains("// as sent", "Your number is " + own, "Replay of Reds");
        assertThat(course.teacher
                        .post("/api/benches/" + bench + "/check", work(LIT, "7"))
                        .json()
                        .at("/grade/score")
                        .asDouble())
                .isEqualTo(0.5);
        assertThat(course.mark(owl).get("submissions").asInt()).isEqualTo(1);
    }

    private static List<Visitor.Answer> atOnce(List<Supplier<Visitor.Answer>> requests) {
        List<CompletableFuture<Visitor.Answer>> started = requests.stream()
                .map(request -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
                .toList();
        return started.stream().map(CompletableFuture::join).toList();
    }
}
