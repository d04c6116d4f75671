package dev.glasslab.http.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.marks.AssignmentForm;
import dev.glasslab.classroom.marks.Submissions;
import dev.glasslab.classroom.rooms.Topic;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Json;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A class at work, and short cuts to what its people do. Closing it closes their sockets. */
record Hour(Campus campus, Instructor instructor, SchoolClass schoolClass, List<Talk> talks) implements AutoCloseable {
    static final String LESSON = "missing-inversion";

    static Hour on(Campus campus) {
        Instructor instructor = campus.instructor("Teach");
        return new Hour(campus, instructor, campus.newClass(instructor), new ArrayList<>());
    }

    /** The same class, on another server. */
    Hour movedTo(Campus other) {
        return new Hour(other, instructor, schoolClass, talks);
    }

    String api(String rest) {
        return "/api/classes/" + schoolClass.id() + rest;
    }

    String bench(Learner learner, String lessonId) {
        return api("/teams/" + learner.teamId() + "/lessons/" + lessonId);
    }

    Visitor teacher() {
        return campus.as(instructor);
    }

    Learner learner(String name) {
        return campus.learner(schoolClass, name);
    }

    Talk connect(Visitor visitor, String path) {
        Talk talk = visitor.connect(path);
        talks.add(talk);
        return talk;
    }

    Talk live(Learner learner) {
        return connect(campus.as(learner), api("/live"));
    }

    Talk teachersLive() {
        return connect(teacher(), api("/live"));
    }

    Talk wall() {
        Talk wall = teachersLive();
        wall.send(Map.of("type", "wall", "shown", true));
        return wall;
    }

    /** Opens the document of their bench, as a page does. */
    Talk sit(Learner learner, String lessonId) {
        Talk edits = connect(campus.as(learner), bench(learner, lessonId) + "/edits");
        edits.send(Map.of("type", "hello", "client", Tokens.id(), "revision", -1));
        edits.next("welcome");
        return edits;
    }

    Lesson lesson(Learner learner) {
        return campus.classroom().rooms().open(team(learner), LESSON).lesson();
    }

    String run(Learner learner, String source) {
        String base64 = Base64.getEncoder().encodeToString(source.getBytes(StandardCharsets.UTF_8));
        Map<String, ?> upload = Map.of("files", List.of(Map.of("name", "main.c", "base64", base64)));
        return campus.as(learner)
                .post(bench(learner, LESSON) + "/run", upload)
                .json()
                .get("status")
                .asText();
    }

    void submit(Learner learner, Work work, Instant arrivedAt) {
        Topic topic = campus.classroom().rooms().topic(team(learner), LESSON);
        Submissions.Request request = new Submissions.Request(learner, team(learner), LESSON, Tokens.id(), arrivedAt);
        campus.classroom().marks().submissions().accept(request, topic.versionId(), work);
    }

    void assign(Map<String, String> form) {
        AssignmentForm read = Json.read(Json.write(form), AssignmentForm.class);
        campus.classroom().marks().assignments().put(schoolClass, LESSON, read);
    }

    static JsonNode await(Talk talk, String type, Predicate<JsonNode> wanted) {
        return talk.until(message -> message.path("type").asText().equals(type) && wanted.test(message));
    }

    static void done(Visitor.Answer answer) {
        assertThat(answer.status()).as(answer.text()).isEqualTo(204);
    }

    @Override
    public void close() {
        talks.forEach(Talk::close);
    }

    private Team team(Learner learner) {
        return campus.classroom()
                .people()
                .teams()
                .find(schoolClass.id(), learner.teamId())
                .orElseThrow();
    }
}
