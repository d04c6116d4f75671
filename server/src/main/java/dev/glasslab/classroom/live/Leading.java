package dev.glasslab.classroom.live;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.store.ClassLesson;
import dev.glasslab.store.LeadingRows;
import dev.glasslab.store.LeadingRows.Presentation;
import dev.glasslab.store.LeadingRows.Sending;
import dev.glasslab.store.Team;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Where a teacher leads a class: to a lesson, or to look at one bench. */
public final class Leading {
    /** An event: the class is sent elsewhere or shown another bench, or no longer. */
    public record Changed(String classId) {}

    // Longer than a class, and over before anyone sits down to homework.
    private static final Duration LASTS = Duration.ofHours(3);

    private final Premises premises;
    private final Syllabus syllabus;
    private final Marks marks;
    private final LeadingRows rows;

    Leading(Premises premises, Syllabus syllabus, Marks marks) {
        this.premises = premises;
        this.syllabus = syllabus;
        this.marks = marks;
        rows = premises.database().table(LeadingRows.class);
    }

    public void send(String classId, String lessonId) {
        openLesson(classId, lessonId);
        change(classId, () -> rows.send(classId, new Sending(Tokens.id(), lessonId, end())));
    }

    public void stopSending(String classId) {
        change(classId, () -> rows.stopSending(classId));
    }

    public Optional<Sending> sending(String classId) {
        return rows.sending(classId, premises.now());
    }

    public void present(Team team, String lessonId) {
        String classId = team.classId();
        syllabus.lesson(classId, lessonId);
        change(classId, () -> rows.present(classId, new Presentation(Tokens.id(), team.id(), lessonId, end())));
    }

    public void stopPresenting(String classId) {
        change(classId, () -> rows.stopPresenting(classId));
    }

    public Optional<Presentation> presentation(String classId) {
        return rows.presentation(classId, premises.now());
    }

    /** Refuses a lesson that learners cannot enter. */
    ClassLesson openLesson(String classId, String lessonId) {
        ClassLesson lesson = syllabus.lesson(classId, lessonId);
        if (marks.assignments().closedLessons(classId).contains(lessonId)) {
            throw RefusedException.conflict(
                    "The assignment for “" + lesson.title() + "” has not opened yet, so learners cannot go there.");
        }
        return lesson;
    }

    private Instant end() {
        return premises.now().plus(LASTS);
    }

    private void change(String classId, Runnable work) {
        premises.database().change(classId, work);
        premises.events().publish(new Changed(classId));
    }
}
