package dev.glasslab.http.rooms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.library.Offer;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.lesson.LessonFolder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EditingTest {
    private final Campus campus = Campus.shared();
    private final Pair pair = Pair.in(campus);
    private final Typist sparky = new Typist(campus.as(pair.sparky()), pair.edits());
    private final Typist ohmlet = new Typist(campus.as(pair.ohmlet()), pair.edits());

    @AfterEach
    void leave() {
        sparky.close();
        ohmlet.close();
    }

    @Test
    void slowPageHasTheTurnAfterItsEditCameTooLate() {
        sparky.insert(0, 0, "a");
        sparky.talk.next("ack");
        ohmlet.insert(0, 0, "b");
        ohmlet.talk.next("stale");

        sparky.insert(1, 1, "c");
        // The cursor shows that the server has read the push before it.
        sparky.talk.send(Map.of("type", "cursor", "revision", 1, "file", "f0", "anchor", 0, "head", 0));
        ohmlet.talk.next("cursor");
        ohmlet.insert(1, 1, "b");
        assertThat(ohmlet.talk.next("ack").get("revision").asInt()).isEqualTo(2);
        sparky.talk.next("stale");
        assertThat(stored()).startsWith("ba/*");
    }

    @Test
    void pageThatLeavesGivesUpItsTurn() {
        sparky.insert(0, 0, "a");
        sparky.talk.next("ack");
        ohmlet.insert(0, 0, "b");
        ohmlet.talk.next("stale");
        sparky.insert(1, 1, "c");
        ohmlet.close();
        sparky.talk.next("ack");
        assertThat(stored()).startsWith("ca/*");
    }

    @Test
    void halfASurrogatePairTravelsAndIsStoredAsItIs() {
        sparky.talk.send("""
                {"type":"push","sequence":1,"base":0,"ops":[{"op":"change","file":"f0","changes":[[0,"\\ud83d"],%d]}]}""".formatted(sparky.text().length()));
        assertThat(ohmlet.talk.next("edit").at("/ops/0/changes/0/1").asText()).isEqualTo("\ud83d");
        assertThat(stored()).startsWith("\ud83d/*");
    }

    @Test
    void badEditsAreRefusedWholeAndByName() {
        Object answer = Map.of("op", "answer", "name", "volts", "value", "3");
        Map<String, Object> bad = Map.of(
                "do not add up", Map.of("op", "change", "file", "f0", "changes", List.of(1)),
                "no line break", Map.of("op", "change", "file", "f0", "changes", List.of(List.of(0, "a\nb"))),
                "No file has the id", Map.of("op", "rename", "file", "f9", "name", "a.c"),
                "from 1 to 64 files", Map.of("op", "delete", "file", "f0"),
                "taken", Map.of("op", "create", "file", "f1", "name", "main.c", "text", ""),
                "holds 500,000", Map.of("op", "create", "file", "f1", "name", "a.c", "text", "x".repeat(500_000)));
        bad.forEach((words, op) -> {
            sparky.push(0, answer, op);
            assertThat(sparky.talk.next("refused").get("text").asText()).contains(words);
        });
        sparky.push(0, answer);
        assertThat(ohmlet.talk.next("edit").get("revision").asInt()).isEqualTo(1);
    }

    @Test
    void pageLearnsWhatArrivedEvenAfterTheLogIsTrimmed() {
        try (Typist first = new Typist(campus.as(pair.ohmlet()), pair.edits(), "long-away", -1)) {
            first.insert(0, 0, "a");
            sparky.talk.next("edit");
        }
        try (Typist soon = new Typist(campus.as(pair.ohmlet()), pair.edits(), "long-away", 0)) {
            assertThat(soon.welcome.at("/missed/0/own").asBoolean()).isTrue();
        }
        Random noise = new Random(1);
        for (int pastes = 0; pastes < 3; pastes++) {
            byte[] bytes = new byte[75_000];
            noise.nextBytes(bytes);
            sparky.insert(1 + pastes, 1 + 100_000 * pastes, Base64.getEncoder().encodeToString(bytes));
            sparky.talk.next("ack");
        }
        try (Typist late = new Typist(campus.as(pair.ohmlet()), pair.edits(), "long-away", 0)) {
            assertThat(late.welcome.get("missed")).isEmpty();
            assertThat(late.welcome.get("accepted").asInt()).isEqualTo(1);
            assertThat(late.text()).hasSize(sparky.text().length() + 300_001).isEqualTo(stored());
        }
    }

    @Test
    void watchingTeacherIsSeenAndChangesNothing() {
        Visitor teacher = campus.as(pair.teacher());
        try (Typist watcher = new Typist(teacher, pair.edits());
                Talk stream = teacher.connect(pair.bench() + "/stream")) {
            sparky.talk.until(news -> news.at("/people/2/role").asText().equals("watcher"));
            watcher.insert(0, 0, "x");
            assertThat(watcher.talk.next("problem").get("text").asText()).contains("watching");
            stream.send(Map.of("type", "power-off"));
            assertThat(stream.next("problem").get("text").asText()).contains("watching");
            assertThat(teacher.post(pair.bench() + "/run?help", Pair.upload("")).refusal(409))
                    .contains("watching");
            assertThat(stored()).isEqualTo(sparky.text());
        }
    }

    @Test
    void helpingTeacherEditsAndRunsByName() {
        Visitor teacher = campus.as(pair.teacher());
        try (Typist helper = new Typist(teacher, pair.edits() + "?help")) {
            sparky.talk.until(news -> news.at("/people/2/role").asText().equals("helper"));
            helper.insert(0, 0, "x");
            sparky.talk.next("edit");
            teacher.post(pair.bench() + "/run?help", Pair.upload("int main(void) { oops; }"))
                    .json();
            JsonNode ran = sparky.talk.next("ran");
            assertThat(ran.get("by").asText()).isEqualTo("Teach");
            assertThat(ran.at("/report/diagnostics/0/message").asText()).contains("oops");
        }
    }

    @Test
    void leaverKeepsTheWorkAsItWasAndSeesNoMoreOfIt() {
        sparky.insert(0, 0, "ours");
        sparky.talk.next("ack");
        campus.team(pair.schoolClass(), "Blue", pair.ohmlet());
        assertThat(ohmlet.talk.closeCode()).isEqualTo(4403);
        sparky.insert(1, 4, "mine ");
        sparky.talk.next("ack");

        JsonNode earlier =
                campus.as(pair.ohmlet()).get(pair.lesson() + "/earlier").json();
        assertThat(earlier.at("/earlier/0/note").asText()).isEqualTo("Red");
        assertThat(earlier.at("/earlier/0/files/0/text").asText()).startsWith("ours/*");
    }

    @Test
    void newVersionOfTheLessonKeepsTheFiles() {
        sparky.insert(0, 0, "ours");
        sparky.talk.next("ack");
        LessonFolder next = campus.classroom()
                .premises()
                .lessons()
                .folder(Pair.LESSON)
                .orElseThrow()
                .with("starter/main.c", "int main(void) {}".getBytes(StandardCharsets.UTF_8));
        campus.classroom().library().syllabus().move(pair.schoolClass().id(), Pair.LESSON, Offer.ofServer(next));
        assertThat(sparky.talk.closeCode()).isEqualTo(1012);
        try (Typist again = new Typist(campus.as(pair.sparky()), pair.edits())) {
            assertThat(again.welcome.get("lessonVersion")).isNotEqualTo(sparky.welcome.get("lessonVersion"));
            assertThat(again.text()).startsWith("ours/*");
        }
    }

    private String stored() {
        return campus.classroom()
                .rooms()
                .shelves()
                .content(pair.team().id(), Pair.LESSON)
                .orElseThrow()
                .files()
                .get(0)
                .text();
    }
}
