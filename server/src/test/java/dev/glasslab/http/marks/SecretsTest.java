package dev.glasslab.http.marks;

import static dev.glasslab.http.marks.Course.IDLE;
import static dev.glasslab.http.marks.Course.LIT;
import static dev.glasslab.http.marks.Course.QUIZ;
import static dev.glasslab.http.marks.Course.SUM;
import static dev.glasslab.http.marks.Course.done;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.Tokens;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Team;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fetches every route that the access table opens to a learner, whichever part of the classroom it belongs to. */
class SecretsTest {
    private final Course course = new Course();
    private final Learner owl = course.learner("Owl");

    @Test
    void noSolutionHiddenScenarioOrSeedReachesALearnerBeforeRelease() {
        Team team = Stream.generate(() -> course.team("Reds " + Tokens.code(6), owl))
                .filter(any -> any.seed() >= 100_000)
                .findFirst()
                .orElseThrow();
        course.assign(Map.of());
        String id = course.handIn(owl, IDLE, "1").get("id").asText();

        assertThat(everything(team, id))
                .contains("Segment a is dark", "\"score\"")
                .doesNotContain("veiled", SUM)
                .doesNotContainPattern("(?<![\\w.])" + team.seed() + "(?!\\w)");

        done(course.teacher.post(course.assignment + "/release", Map.of("solution", true)));
        assertThat(everything(team, id)).contains("veiled solution", SUM).doesNotContain("veiled-run");
    }

    @Test
    void hiddenScoreShowsNowhereUntilItIsReleased() {
        Team team = course.team("Reds", owl);
        course.assign(Map.of("scores", "on-release", "points", 61.7));
        String id = course.handIn(owl, LIT, "1").get("id").asText();
        done(course.teacher.put(
                course.grades + "/learners/" + owl.id(), Map.of("points", 43.21, "comment", "Nearly there")));
        List<String> telltales = List.of(
                "\"score\"",
                "\"passed\":",
                "\"best\":",
                "\"counted\"",
                "\"checksPassed\"",
                "30.85",
                "43.21",
                "Nearly there");

        assertThat(everything(team, id)).contains(id).doesNotContain(telltales);

        done(course.teacher.post(course.assignment + "/release", Map.of("scores", true)));
        assertThat(everything(team, id)).contains(telltales);

        done(course.teacher.post(course.assignment + "/release", Map.of("scores", false)));
        assertThat(everything(team, id)).doesNotContain(telltales);
    }

    private String everything(Team team, String submissionId) {
        Visitor learner = course.campus.as(owl);
        String fetched = SmallFiles.list(Path.of("src/test/resources/access")).stream()
                .flatMap(file -> new String(SmallFiles.read(file, 1 << 16), UTF_8).lines())
                .map(line -> List.of(line.split(" +")))
                .filter(words -> words.get(0).equals("GET") && words.contains("mate"))
                .map(words -> words.get(1)
                        .replace("{class}", team.classId())
                        .replace("{team}", team.id())
                        .replace("{lesson}", QUIZ)
                        .replace("{submission}", submissionId)
                        .replaceAll("[{<]\\w+[}>]", "1"))
                .map(path -> learner.get(path).text())
                .collect(Collectors.joining("\n"));
        StringBuilder heard = new StringBuilder();
        try (Talk page = learner.connect(course.bench(owl) + "/edits")) {
            page.send(Map.of("type", "hello", "client", "owlowlowl", "revision", -1));
            page.until(message -> heard.append(message).indexOf("\"ran\"") >= 0);
        }
        return fetched + heard;
    }
}
