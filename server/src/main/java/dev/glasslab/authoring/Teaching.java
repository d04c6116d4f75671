package dev.glasslab.authoring;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.glasslab.classroom.Classroom;
import dev.glasslab.classroom.Events;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.library.Offer;
import dev.glasslab.classroom.library.Syllabus;
import dev.glasslab.classroom.marks.Marks;
import dev.glasslab.classroom.marks.Regrades;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Edition;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.SyllabusRows;
import java.util.List;

/** What an instructor does to the lessons of a class that they teach. */
public final class Teaching {
    /**
     * A lesson that the class has or had, as one of its instructors sees it.
     *
     * @param editions the versions that it can be moved to, if it is this instructor's own
     * @param outdated whether this instructor can move it to a newer version
     */
    public record Taught(@JsonUnwrapped SyllabusRows.Entry entry, List<Edition> editions, boolean outdated) {}

    private final Lessons lessons;
    private final Events events;
    private final Syllabus syllabus;
    private final Regrades regrades;
    private final Sources sources;
    private final Editions editions;
    private final Courses courses;

    Teaching(Classroom classroom, Sources sources, Editions editions, Courses courses) {
        lessons = classroom.premises().lessons();
        events = classroom.premises().events();
        syllabus = classroom.library().syllabus();
        regrades = classroom.marks().regrades();
        this.sources = sources;
        this.editions = editions;
        this.courses = courses;
    }

    public List<Taught> lessons(Instructor teacher, String classId) {
        return syllabus.entries(classId).stream()
                .map(entry -> taught(teacher, entry))
                .toList();
    }

    /** In its newest version, unless the class has it or had it. Gives its id in the class. */
    public String add(Instructor teacher, String classId, String source) {
        return syllabus.add(classId, sources.offer(teacher, source, 0));
    }

    /** The course's lessons take the place of the class's. */
    public void give(Instructor teacher, String classId, String courseId) {
        syllabus.replace(
                classId,
                courses.find(teacher, courseId).lessons().stream()
                        .map(source -> sources.offer(teacher, source, 0))
                        .toList());
    }

    /** The id of the version that a move would put the class on, to regrade on beforehand. */
    public String versionId(Instructor teacher, String classId, String lessonId, int number) {
        return syllabus.versionFor(lessonId, offer(teacher, classId, lessonId, number));
    }

    public void move(Instructor teacher, String classId, String lessonId, int number) {
        syllabus.move(classId, lessonId, offer(teacher, classId, lessonId, number));
    }

    /** Moves the class and applies the regrade that was previewed with that token, or does neither. */
    public void moveAndRegrade(Instructor teacher, String classId, String lessonId, int number, String token) {
        syllabus.move(classId, lessonId, offer(teacher, classId, lessonId, number), versionId -> {
            if (!regrades.applyWithin(classId, lessonId, token).equals(versionId)) {
                throw RefusedException.conflict(
                        "That regrade was on another version of the lesson. Close it, and start again.");
            }
        });
        events.publish(new Marks.Changed(classId));
    }

    private Offer offer(Instructor teacher, String classId, String lessonId, int number) {
        return sources.offer(teacher, syllabus.entry(classId, lessonId).source(), number);
    }

    private Taught taught(Instructor teacher, SyllabusRows.Entry entry) {
        if (entry.source().startsWith(Offer.LAB)) {
            boolean changed = lessons.folder(entry.source().substring(Offer.LAB.length()))
                    .map(now -> now.id().equals(entry.lessonId()) ? now : now.named(entry.lessonId()))
                    .filter(now -> !now.digest().equals(entry.versionId()))
                    .isPresent();
            return new Taught(entry, List.of(), changed);
        }
        List<Edition> own = sources.own(teacher, entry.source())
                .map(draft -> editions.of(draft.id()))
                .orElse(List.of());
        return new Taught(entry, own, own.size() > entry.number());
    }
}
