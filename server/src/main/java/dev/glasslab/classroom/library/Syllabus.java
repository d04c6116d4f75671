package dev.glasslab.classroom.library;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.ClassLesson;
import dev.glasslab.store.SyllabusRows;
import java.util.List;

/** The lessons of each class, in their order. */
public final class Syllabus {
    /** An event: the class has other lessons now, or other versions of them. */
    public record Changed(String classId) {}

    private final Lessons lessons;
    private final Versions versions;
    private final SyllabusRows rows;

    Syllabus(Premises premises, Versions versions) {
        this.versions = versions;
        lessons = premises.lessons();
        rows = premises.database().table(SyllabusRows.class);
    }

    /** Gives a new class the server's own course. */
    public void begin(String classId) {
        int place = 0;
        for (Lesson lesson : lessons.all()) {
            rows.add(
                    classId,
                    lesson.id(),
                    versions.keep(lessons.folder(lesson.id()).orElseThrow()),
                    place++);
        }
    }

    public List<ClassLesson> of(String classId) {
        return rows.ofClass(classId);
    }

    public ClassLesson lesson(String classId, String lessonId) {
        return of(classId).stream()
                .filter(lesson -> lesson.lessonId().equals(lessonId))
                .findFirst()
                .orElseThrow(() -> RefusedException.unknown("lesson in this class"));
    }
}
