package dev.glasslab.load;

import dev.glasslab.classroom.Tokens;
import dev.glasslab.store.ClassLesson;
import dev.glasslab.store.ClassRows;
import dev.glasslab.store.Database;
import dev.glasslab.store.GradingRows;
import dev.glasslab.store.Learner;
import dev.glasslab.store.LearnerRows;
import dev.glasslab.store.SchoolClass;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import dev.glasslab.store.SyllabusRows;
import dev.glasslab.store.Team;
import dev.glasslab.store.TeamRows;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Fills a database with terms of graded submissions, as copies of a real one: grading them all would take hours. In a term,
 * each learner checks each lesson five times. The benchmark's own class has one term behind it, and the others were other
 * classes of the same size.
 */
final class Archive {
    private static final int CHECKS_PER_LESSON = 5;

    private final Database database;
    private final SubmissionRows submissions;
    private final GradingRows gradings;
    private final String classId;
    private final List<ClassLesson> course;
    private final byte[] work;
    private final byte[] findings;
    private final GradingRows.Outcome outcome;
    private final Instant then;

    /** The class must have a graded submission. */
    Archive(Database database, String classId) {
        this.database = database;
        this.classId = classId;
        submissions = database.table(SubmissionRows.class);
        gradings = database.table(GradingRows.class);
        course = database.table(SyllabusRows.class).ofClass(classId);
        Submission model = submissions.ofClass(classId).get(0);
        work = submissions.work(model.id()).orElseThrow();
        findings = gradings.findings(model.gradingId()).orElseThrow();
        then = model.arrivedAt().minus(Duration.ofDays(1));
        outcome = new GradingRows.Outcome(
                model.passed(),
                model.score(),
                model.checksPassed(),
                model.checks(),
                model.faults(),
                model.flashBytes(),
                model.ramBytes(),
                model.amperes(),
                model.awakeShare());
    }

    /**
     * Gives the number of submissions that it has added.
     *
     * @param inUse by team and lesson, the benches whose submissions are being counted, and which get none
     */
    int fill(int terms, BiPredicate<String, String> inUse) {
        List<Learner> learners = database.table(LearnerRows.class).ofClass(classId);
        int added = 0;
        for (int term = 0; term < terms; term++) {
            for (Learner learner : term == 0 ? learners : earlierClass(learners)) {
                List<ClassLesson> lessons = course.stream()
                        .filter(lesson -> !inUse.test(learner.teamId(), lesson.lessonId()))
                        .toList();
                database.change(classId, () -> lessons.forEach(lesson -> submit(learner, lesson)));
                added += lessons.size() * CHECKS_PER_LESSON;
            }
        }
        return added;
    }

    private List<Learner> earlierClass(List<Learner> like) {
        String id = Tokens.id();
        List<Learner> learners = like.stream()
                .map(learner -> new Learner(Tokens.id(), id, Tokens.id(), learner.name()))
                .toList();
        database.change(id, () -> {
            database.table(ClassRows.class).add(new SchoolClass(id, Tokens.id(), "Earlier", "UTC", true, then));
            for (Learner learner : learners) {
                database.table(TeamRows.class).add(new Team(learner.teamId(), id, learner.name(), true, 1));
                database.table(LearnerRows.class).add(learner, learner.name(), Tokens.id(), "", then);
            }
        });
        return learners;
    }

    private void submit(Learner learner, ClassLesson lesson) {
        for (int check = 0; check < CHECKS_PER_LESSON; check++) {
            String id = Tokens.id();
            submissions.add(
                    id,
                    learner.classId(),
                    learner.teamId(),
                    lesson.lessonId(),
                    lesson.versionId(),
                    1,
                    id,
                    learner.id(),
                    then);
            submissions.addWork(id, work);
            submissions.addMembers(id, learner.teamId());
            gradings.add(id, id, null, lesson.versionId(), 0);
            gradings.finish(id, outcome, findings);
        }
    }
}
