package dev.glasslab.http.studio;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Templates;
import dev.glasslab.store.Instructor;
import java.util.List;
import java.util.Map;

/** An instructor in the studio, by its routes. */
record Author(Instructor instructor, Visitor browser) {
    static final Campus CAMPUS = Campus.shared();

    /** The least that can be proved: a solution that reads 7, a starter that does not, and a fifth of a second. */
    static final String MANIFEST = """
            format: 1
            title: Seven
            board: static2313
            scenarios: [{name: steady, for: 200ms}]
            checks: [{name: reading, title: Reads 7, display: "7"}]
            """;

    static Author named(String name) {
        Instructor instructor = CAMPUS.instructor(name);
        return new Author(instructor, CAMPUS.as(instructor));
    }

    static String api(String draft) {
        return "/api/studio/drafts/" + draft;
    }

    static LessonFolder seven(String id) {
        return Templates.all()
                .get(0)
                .folder()
                .named(id)
                .without("wrong")
                .with("lesson.yaml", MANIFEST.getBytes(UTF_8))
                .with("starter/main.c", "int main(void) { for (;;) {} }".getBytes(UTF_8));
    }

    String imported(LessonFolder folder) {
        return browser.post("/api/studio/imports", folder.zip())
                .json()
                .get("id")
                .asText();
    }

    LessonFolder exported(String source) {
        return LessonFolder.unzip(
                "", browser.get("/api/studio/zip?source=" + source).bytes());
    }

    int revision(String draft) {
        return browser.get(api(draft)).json().get("revision").asInt();
    }

    Visitor.Answer save(String draft, int revision, String path, String text) {
        return browser.put(
                api(draft),
                Map.of("revision", revision, "written", Map.of(path, text.getBytes(UTF_8)), "removed", List.of()));
    }

    void write(String draft, String path, String text) {
        save(draft, revision(draft), path, text).json();
    }

    JsonNode prove(String draft) {
        try (Talk talk = browser.connect(api(draft) + "/proof")) {
            talk.send(Map.of("type", "prove"));
            talk.next("step");
            return talk.next("proved").at("/proved/proof");
        }
    }

    Visitor.Answer publish(String draft) {
        return browser.post(api(draft) + "/versions", Map.of("revision", revision(draft)));
    }

    /** Gives the draft's id. */
    String published(LessonFolder folder) {
        String draft = imported(folder);
        prove(draft);
        publish(draft).json();
        return draft;
    }
}
