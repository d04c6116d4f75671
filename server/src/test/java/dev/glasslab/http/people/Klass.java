package dev.glasslab.http.people;

import dev.glasslab.classroom.people.People;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.LearnerCard;
import dev.glasslab.store.SchoolClass;
import java.util.List;
import java.util.Map;

/** A new class on a server, with its teacher's browser. */
final class Klass {
    final Campus campus;
    final People people;
    final Instructor instructor;
    final SchoolClass row;
    final Visitor teacher;
    final String api;

    Klass(Campus campus) {
        this.campus = campus;
        people = campus.classroom().people();
        instructor = campus.instructor("Teacher");
        row = campus.newClass(instructor);
        teacher = campus.as(instructor);
        api = "/api/classes/" + row.id();
    }

    Learner add(String nickname) {
        return campus.learner(row, nickname);
    }

    Visitor.Answer join(Visitor visitor, String nickname) {
        return visitor.post(api + "/join", Map.of("code", row.code(), "nickname", nickname));
    }

    Visitor.Answer resume(Visitor visitor, String code) {
        return visitor.post(api + "/resume", Map.of("code", code));
    }

    List<LearnerCard> cards() {
        return people.learners().cards(row.id());
    }

    /** Such as "Red: Ohm Volt", and none for those who work alone. */
    List<String> teams() {
        return ClassView.of(people, row.id()).teams().stream()
                .filter(team -> !team.members().isEmpty())
                .map(team -> team.name() + ": " + String.join(" ", team.members()))
                .toList();
    }
}
