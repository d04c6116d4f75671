package dev.glasslab.http.rooms;

import dev.glasslab.http.Campus;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Team;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** A class with one team of two. */
record Pair(Instructor teacher, SchoolClass schoolClass, Team team, Learner sparky, Learner ohmlet) {
    static final String LESSON = "missing-inversion";

    static Pair in(Campus campus) {
        Instructor teacher = campus.instructor("Teach");
        SchoolClass schoolClass = campus.newClass(teacher);
        Learner sparky = campus.learner(schoolClass, "Sparky");
        Learner ohmlet = campus.learner(schoolClass, "Ohmlet");
        Team team = campus.team(schoolClass, "Red", sparky, ohmlet);
        return new Pair(teacher, schoolClass, team, sparky, ohmlet);
    }

    static Object upload(String source) {
        return Map.of("files", List.of(Map.of("name", "main.c", "base64", source.getBytes(StandardCharsets.UTF_8))));
    }

    static Object texts(String source) {
        return Map.of("files", List.of(Map.of("name", "main.c", "text", source)));
    }

    String bench() {
        return "/api/classes/" + schoolClass.id() + "/teams/" + team.id() + "/lessons/" + LESSON;
    }

    String edits() {
        return bench() + "/edits";
    }

    String lesson() {
        return "/api/classes/" + schoolClass.id() + "/lessons/" + LESSON;
    }
}
