package dev.glasslab.http.marks;

import static dev.glasslab.http.marks.Course.IDLE;
import static dev.glasslab.http.marks.Course.LIT;
import static dev.glasslab.http.marks.Course.SUM;
import static dev.glasslab.http.marks.Course.done;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.Classroom;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Learner;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where marks meet the class's people, its benches and its open pages. */
class JointsTest {
    private final Course course = new Course();
    private final Classroom classroom = course.campus.classroom();
    private final String pages = "/classes/" + course.schoolClass.id();
    private final Learner owl = course.learner("Owl");
    private final Learner fox = course.learner("Fox");

    @Test
    void removingALearnerDeletesWhatTheyDidAloneAndLeavesTheirTeamItsGrade() {
        course.assign(Map.of());
        String alone = course.handIn(owl, IDLE, SUM).get("id").asText();
        course.team("Reds", owl, fox);
        String together = course.handIn(owl, LIT, SUM).get("id").asText();
        done(course.teacher.put(course.grades + "/learners/" + owl.id(), Map.of("points", 3, "comment", "Hm")));

        done(course.teacher.post(course.path + "/removals", Map.of("learners", List.of(owl.id()))));

        assertThat(course.teacher.get(course.path + "/submissions/" + alone).status())
                .isEqualTo(404);
        assertThat(course.campus
                        .as(fox)
                        .get(course.path + "/submissions/" + together)
                        .status())
                .isEqualTo(200);
        assertThat(course.points(fox)).isEqualTo(10);
        assertThat(course.teacher.get(course.path + "/grades.csv").text())
                .contains("Fox")
                .doesNotContain("Owl");
        assertThat(course.teacher.get(course.path + "/export").status()).isEqualTo(200);
    }

    @Test
    void deletingAClassTakesItsSubmissionsGradedOrNotAndClosesItsPages() {
        course.assign(Map.of());
        course.handIn(owl, LIT, SUM);
        String classId = course.schoolClass.id();
        assertThat(classroom.marks().standing(classId)).hasSize(1);
        try (Talk page = course.campus.as(owl).connect(course.path + "/live")) {
            page.next("hello");
            assertThat(course.send(fox, IDLE, SUM).status()).isEqualTo(202);

            done(course.teacher.delete(course.path));

            assertThat(page.closeCode()).isEqualTo(4401);
        }
        assertThat(classroom.marks().standing(classId)).isEmpty();
        assertThat(classroom.marks().waiting(classId)).isEmpty();
        assertThat(classroom.rooms().shelves().content(owl.teamId(), Course.QUIZ))
                .isEmpty();
    }

    @Test
    void aPageHearsOfItsOwnMarksAndNotOfAnotherTeams() {
        course.assign(Map.of());
        try (Talk teacher = course.teacher.connect(course.path + "/live");
                Talk owls = course.campus.as(owl).connect(course.path + "/live");
                Talk foxes = course.campus.as(fox).connect(course.path + "/live")) {
            List.of(teacher, owls, foxes)
                    .forEach(page -> assertThat(changes(page)).isZero());

            done(course.teacher.put(course.grades + "/learners/" + owl.id(), Map.of("points", 3, "comment", "")));
            assertThat(changes(teacher)).isOne();
            assertThat(changes(owls)).isOne();

            course.assign(Map.of("points", 20));
            assertThat(changes(owls)).isEqualTo(2);
            assertThat(changes(foxes)).isOne();

            course.handIn(fox, LIT, SUM);
            foxes.until(news -> news.path("changes").asInt() == 3);
        }
    }

    @Test
    void aLessonKeepsItsNumberWhileAnEarlierOneIsClosed() {
        String bench = pages + "/teams/" + owl.teamId() + "/lessons/static-counter";
        String place = "2 of "
                + classroom.library().syllabus().of(course.schoolClass.id()).size();
        done(course.teacher.put(course.path + "/assignments/one-segment", Map.of("opens", Course.inHours(1))));

        assertThat(course.campus.as(owl).get(bench).text()).contains(place).doesNotContain("/lessons/one-segment");
    }

    @Test
    void aLearnerWhoseCodeIsReissuedIsToldWhyTheyAreAtTheDoor() {
        Visitor browser = course.campus.as(owl);
        course.teacher.post(course.path + "/learners/" + owl.id() + "/code", Map.of());
        String door = browser.get(pages).headers().firstValue("Location").orElseThrow();

        assertThat(browser.get(door).text()).contains("signed out of the class");
        assertThat(course.campus.guest().get(door).text()).doesNotContain("signed out of the class");
    }

    private static int changes(Talk page) {
        return page.next("marks").get("changes").asInt();
    }
}
