package dev.glasslab.http.marks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.bench.Benches;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.TestClock;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Visitor;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import dev.glasslab.store.TestDatabases;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A new class with the quiz in its course, on a server whose clock the tests put forward. */
public final class Course {
    public static final String QUIZ = "quiz";
    public static final String IDLE = "int main(void) { for (;;) {} }";
    /** It darkens the segment, and is not the lesson's solution. */
    public static final String LIT =
            "#include <avr/io.h>\nint main(void) { DDRD = 64; DDRB = 255; PORTB = 1; for (;;) {} }";

    public static final String SUM = "731942";
    public static final TestClock CLOCK = TestClock.running();
    private static final Lessons LESSONS = Lessons.builtInAnd(Path.of("src/test/resources/marks"), problem -> {
        throw new AssertionError(problem);
    });
    private static final Campus USUAL = Campus.on(premisesOn(TestDatabases.fresh()));

    final Campus campus;
    final SchoolClass schoolClass;
    final Visitor teacher;
    final String path;
    final String assignment;
    final String grades;

    Course() {
        this(USUAL);
    }

    Course(Campus campus) {
        this.campus = campus;
        Instructor instructor = campus.instructor("Teach");
        schoolClass = campus.newClass(instructor);
        teacher = campus.as(instructor);
        path = "/api/classes/" + schoolClass.id();
        assignment = path + "/assignments/" + QUIZ;
        grades = path + "/grades/" + QUIZ;
    }

    public static Premises premisesOn(Database database) {
        return new Premises(
                database, CLOCK, Campus.shared().classroom().premises().toolchain(), LESSONS, new Benches());
    }

    static String inHours(int hours) {
        return CLOCK.instant().plus(Duration.ofHours(hours)).toString();
    }

    static Map<String, Object> work(String source, String sum) {
        return Map.of(
                "files",
                List.of(Map.of("name", "main.c", "base64", source.getBytes(UTF_8))),
                "answers",
                Map.of("sum", sum));
    }

    static void done(Visitor.Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(204);
    }

    Learner learner(String nickname) {
        return campus.learner(schoolClass, nickname);
    }

    Team team(String name, Learner... members) {
        return campus.team(schoolClass, name, members);
    }

    void assign(Map<String, Object> form) {
        done(teacher.put(assignment, form));
    }

    /** Of the team that they are in now. */
    String bench(Learner learner) {
        String teamId = campus.classroom()
                .people()
                .learners()
                .find(schoolClass.id(), learner.id())
                .orElseThrow()
                .teamId();
        return path + "/teams/" + teamId + "/lessons/" + QUIZ;
    }

    Visitor.Answer send(Learner learner, String source, String sum) {
        return campus.as(learner).post(bench(learner) + "/submissions", work(source, sum));
    }

    /** The submission once it is graded, as the learner sees it. */
    JsonNode handIn(Learner learner, String source, String sum) {
        return graded(learner, send(learner, source, sum));
    }

    JsonNode graded(Learner learner, Visitor.Answer receipt) {
        assertThat(receipt.status()).as(receipt.text()).isEqualTo(202);
        JsonNode submission = campus.as(learner)
                .get(path + "/submissions/" + receipt.json().get("id").asText() + "?wait")
                .json();
        assertThat(submission.get("state").asText()).isEqualTo("graded");
        return submission;
    }

    JsonNode ownSheet(Learner learner) {
        return campus.as(learner).get(bench(learner) + "/marks").json();
    }

    /** As the teacher sees it. */
    JsonNode mark(Learner learner) {
        return teacher.get(grades + "/learners/" + learner.id()).json().get("mark");
    }

    @Nullable
    Double points(Learner learner) {
        JsonNode points = mark(learner).get("points");
        return points == null ? null : points.asDouble();
    }

    /** Keeps a version of the quiz with one piece of its lesson.yaml changed. */
    String version(String from, String to) {
        LessonFolder quiz = LESSONS.folder(QUIZ).orElseThrow();
        String manifest = new String(quiz.manifest(), UTF_8);
        assertThat(manifest).contains(from);
        return campus.classroom()
                .library()
                .versions()
                .keep(quiz.with(
                        LessonFolder.MANIFEST, manifest.replace(from, to).getBytes(UTF_8)));
    }
}
