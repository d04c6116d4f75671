package dev.glasslab.classroom.marks;

import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.people.People;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Submissions, assignments and grades. */
public final class Marks implements AutoCloseable {
    /** An event: a submission has been committed, and waits to be graded. */
    public record Submitted(String classId, String teamId, String lessonId) {}

    /** An event, whichever server did the grading. Its result may be one that is hidden from learners. */
    public record Graded(String classId, Result result) {}

    /** An event: a submission could not be graded, and waits no longer. */
    public record SetAside(String classId, String teamId, String lessonId) {}

    /** An event: a learner who is in that team has another override or comment. */
    public record Remarked(String classId, String teamId, String lessonId) {}

    /** An event: assignments or extensions have changed, or a regrade was applied. */
    public record Changed(String classId) {}

    private final Library library;
    private final SubmissionRows rows;
    private final Assignments assignments;
    private final Graders graders;
    private final Submissions submissions;
    private final Gradebook gradebook;
    private final Regrades regrades;
    private final Recordings recordings;

    public Marks(Premises premises, GradingQueue grading, Library library, People people, Rooms rooms) {
        this.library = library;
        rows = premises.database().table(SubmissionRows.class);
        Results results = new Results(premises);
        Examiner examiner = new Examiner(premises, library.versions());
        assignments = new Assignments(premises, library.syllabus(), people.classes());
        graders = new Graders(premises, grading.turns(), examiner::examine, results);
        submissions = new Submissions(premises, assignments, graders, results);
        gradebook = new Gradebook(premises, library.syllabus(), people, assignments);
        regrades = new Regrades(premises, library, people.learners(), assignments, graders);
        recordings = new Recordings(assignments, rooms, examiner, grading);
        premises.events().on(Graders.Recorded.class, recordings::keep);
        graders.start();
    }

    public Assignments assignments() {
        return assignments;
    }

    public Submissions submissions() {
        return submissions;
    }

    public Gradebook gradebook() {
        return gradebook;
    }

    public Regrades regrades() {
        return regrades;
    }

    public Recordings recordings() {
        return recordings;
    }

    /** For each team and lesson with a graded submission. It reads them all, so follow {@link Graded} afterwards. */
    public List<Standing> standing(String classId) {
        Map<List<String>, Standing> standings = new LinkedHashMap<>();
        for (Result result : results(rows.ofClass(classId))) {
            standings.compute(
                    List.of(result.teamId(), result.lessonId()),
                    (key, old) -> old == null ? Standing.of(result) : old.with(result));
        }
        return List.copyOf(standings.values());
    }

    /** Of the graded submissions that arrived in a span, in order of arrival. */
    public List<Result> results(String classId, String lessonId, Instant from, Instant until) {
        return results(rows.between(classId, lessonId, from, until));
    }

    /** The submissions that are still to be graded, in order of arrival. */
    public List<Submission> waiting(String classId) {
        return rows.waiting().stream()
                .filter(submission -> submission.classId().equals(classId))
                .toList();
    }

    /** How many are still to be graded, in all classes. */
    public int waiting() {
        return rows.waiting().size();
    }

    public Statistics statistics(String classId, String lessonId) {
        Lesson lesson = library.versions()
                .open(library.syllabus().lesson(classId, lessonId).versionId(), Lessons.FIRST_SEED);
        return Statistics.of(lesson, rows.ofLesson(classId, lessonId), submissions);
    }

    @Override
    public void close() {
        graders.close();
    }

    private static List<Result> results(List<Submission> submissions) {
        return submissions.stream().filter(Submission::isGraded).map(Result::of).toList();
    }
}
