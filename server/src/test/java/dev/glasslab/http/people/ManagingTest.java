package dev.glasslab.http.people;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Team;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManagingTest {
    private final Campus campus = Campus.shared();
    private final Klass klass = new Klass(campus);

    @Test
    void reissuedCodeEndsTheOldOneAndItsSessionsAndSockets() {
        Learner ohm = klass.add("Ohm");
        Visitor browser = campus.as(ohm);
        try (Talk talk = browser.connect(klass.api + "/people")) {
            String old = talk.next("people").get("code").asText();

            String code = klass.teacher
                    .post(klass.api + "/learners/" + ohm.id() + "/code", Map.of())
                    .json()
                    .get("code")
                    .asText();

            assertThat(talk.closeCode()).isEqualTo(4401);
            assertThat(klass.resume(browser, old).status()).isEqualTo(404);
            assertThat(klass.resume(browser, code).json().get("name").asText()).isEqualTo("Ohm");
        }
    }

    @Test
    void learnerHearsOfNoOtherCodeAndTheTeacherOfEachArrival() {
        Learner ohm = klass.add("Ohm");
        try (Talk teacher = klass.teacher.connect(klass.api + "/people");
                Talk learner = campus.as(ohm).connect(klass.api + "/people")) {
            teacher.next("people");
            JsonNode volt = klass.join(campus.guest(), "Volt").json();
            assertThat(teacher.next("people").at("/learners/1/code")).isEqualTo(volt.get("code"));

            klass.people
                    .seating()
                    .form(klass.row.id(), "Red", List.of(volt.get("learnerId").asText()));

            assertThat(learner.until(news -> !news.get("teams").isEmpty()).toString())
                    .contains("Volt")
                    .doesNotContain(volt.get("code").asText(), "seed", "studentId");
        }
    }

    @Test
    void renamingRenamesTheSoloTeamAndKeepsNamesApart() {
        Learner ohm = klass.add("Ohm");
        klass.add("Volt");
        String path = klass.api + "/learners/" + ohm.id();

        assertThat(klass.teacher
                        .put(path, Map.of("name", "VOLT", "studentId", ""))
                        .refusal(409))
                .contains("\"Volt\"");
        klass.teacher.put(path, Map.of("name", "OHM", "studentId", "007"));

        assertThat(klass.people.teams().inUse(klass.row.id())).map(Team::name).containsExactly("OHM", "Volt");
        assertThat(klass.people.learners().studentIds(klass.row.id())).containsEntry(ohm.id(), "007");
    }

    @Test
    void removedLearnerTakesTheirOwnTeamAndLeavesTheSharedOne() {
        Learner ohm = klass.add("Ohm");
        Visitor browser = campus.as(ohm);
        campus.team(klass.row, "Red", ohm, klass.add("Volt"));

        klass.teacher.post(klass.api + "/removals", Map.of("learners", List.of(ohm.id())));

        assertThat(klass.teams()).containsExactly("Red: Volt");
        assertThat(klass.people.teams().find(klass.row.id(), ohm.teamId())).isEmpty();
        assertThat(browser.get("/api/memberships").json()).isEmpty();
    }

    @Test
    void idsOfAnotherClassAreUnknown() {
        Klass other = new Klass(campus);
        Learner far = other.add("Far");
        Team farTeam = campus.team(other.row, "Blue", far);
        Learner near = klass.add("Near");
        String path = klass.api + "/learners/" + far.id();

        assertThat(List.of(
                        klass.teacher.put(path, Map.of("name", "Mine", "studentId", "")),
                        klass.teacher.post(path + "/code", Map.of()),
                        klass.teacher.post(klass.api + "/removals", Map.of("learners", List.of(near.id(), far.id()))),
                        klass.teacher.post(klass.api + "/teams", Map.of("name", "Red", "learners", List.of(far.id()))),
                        klass.teacher.post(
                                klass.api + "/moves", Map.of("team", farTeam.id(), "learners", List.of(near.id()))),
                        klass.teacher.put(klass.api + "/teams/" + farTeam.id() + "/name", Map.of("name", "Mine")),
                        klass.teacher.delete(klass.api + "/teachers/" + other.instructor.id()),
                        campus.as(near).put(klass.api + "/my-team", Map.of("team", farTeam.id()))))
                .map(Visitor.Answer::status)
                .containsOnly(404);
        assertThat(other.teams()).containsExactly("Blue: Far");
        assertThat(klass.cards()).hasSize(1);
    }

    @Test
    void classKeepsAtLeastOneTeacher() {
        Instructor colleague = campus.instructor("Colleague");
        String own = klass.api + "/teachers/" + klass.instructor.id();
        assertThat(klass.teacher.delete(own).refusal(409)).contains("needs a teacher");

        klass.teacher.post(klass.api + "/teachers", Map.of("login", colleague.login()));
        assertThat(campus.as(colleague).delete(own).status()).isEqualTo(204);

        assertThat(klass.teacher.get(klass.api + "/learners").status()).isEqualTo(403);
        assertThat(campus.as(colleague).get("/api/classes").json()).hasSize(1);
    }

    @Test
    void timeZoneMustBeANamedOne() {
        assertThat(klass.teacher
                        .put(klass.api, Map.of("name", "Lab", "timeZone", "+01:00"))
                        .refusal(400))
                .contains("time zone");
        klass.teacher.put(klass.api, Map.of("name", "Lab", "timeZone", "asia/tokyo"));
        assertThat(klass.people.classes().find(klass.row.id()).orElseThrow().timeZone())
                .isEqualTo("Asia/Tokyo");
    }

    @Test
    void deletedClassTakesItsPeopleAndClosesItsSockets() {
        Learner ohm = klass.add("Ohm");
        String code = klass.cards().get(0).code();
        try (Talk talk = campus.as(ohm).connect(klass.api + "/people")) {
            talk.next("people");

            assertThat(klass.teacher.delete(klass.api).status()).isEqualTo(204);

            assertThat(talk.closeCode()).isBetween(4401, 4404);
        }
        assertThat(klass.people.learners().withCode(code)).isEmpty();
        assertThat(klass.people.teams().find(klass.row.id(), ohm.teamId())).isEmpty();
        assertThat(campus.classroom().library().syllabus().of(klass.row.id())).isEmpty();
    }

    @Test
    void rosterIsPreviewedFirstAndAddsNobodyTwice() {
        klass.add("ohm");
        byte[] file = "Name;ID;Group\nOhm;1;1\nVolt;2;1\nVolt;3;\nVolt;2;\nAmp;3;\n".getBytes(UTF_8);

        JsonNode rows = preview(file);
        assertThat(rows.findValuesAsText("fate")).containsExactly("PRESENT", "NEW", "NEW", "SKIPPED", "SKIPPED");
        assertThat(klass.cards()).hasSize(1);
        assertThat(enrol(rows)).isEqualTo(2);
        assertThat(enrol(rows)).isZero();
        assertThat(enrol(preview(file))).isZero();

        assertThat(klass.cards())
                .map(card -> card.name() + " " + card.studentId())
                .containsExactly("ohm 1", "Volt 2", "Volt (2) 3");
        assertThat(klass.teams()).containsExactly("Team 1: ohm Volt");
        assertThat(klass.join(campus.guest(), "volt").refusal(409)).contains("personal code");
        assertThat(klass.resume(campus.guest(), klass.cards().get(1).code())
                        .json()
                        .get("first")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void teacherCanNameARostersCodePage() {
        byte[] file = "Имя\nОм".getBytes(Charset.forName("windows-1251"));
        String path = klass.api + "/roster/preview?encoding=";
        assertThat(klass.teacher.post(path + "windows-1251", file).json().findValuesAsText("name"))
                .containsExactly("Ом");
        assertThat(klass.teacher.post(path + "runes", file).refusal(400)).contains("no known encoding");
    }

    private JsonNode preview(byte[] file) {
        return klass.teacher.post(klass.api + "/roster/preview", file).json().get("rows");
    }

    private int enrol(JsonNode rows) {
        return klass.teacher
                .post(klass.api + "/roster", Map.of("entries", rows.findValues("entry")))
                .json()
                .get("added")
                .asInt();
    }
}
