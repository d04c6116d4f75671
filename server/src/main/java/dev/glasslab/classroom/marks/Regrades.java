package dev.glasslab.classroom.marks;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.library.Library;
import dev.glasslab.classroom.people.Learners;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.AssignmentRows;
import dev.glasslab.store.GradingRows;
import dev.glasslab.store.GradingRows.Regrade;
import dev.glasslab.store.Learner;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Grades a lesson's submissions again, through the queue and beside the grades that count, until the teacher decides. */
public final class Regrades {
    // Behind every submission that someone is waiting for, whose place is a time in milliseconds.
    private static final long BACK_OF_QUEUE = Long.MAX_VALUE / 2;

    /**
     * A learner whose result would change: in points for an assignment, or else the best score in per cent.
     *
     * @param override stays in force, if there is one
     */
    public record Change(
            String learnerId,
            String name,
            @Nullable Double before,
            @Nullable Double after,
            @Nullable Double override) {}

    /**
     * How far a regrade has come. The changes are listed once nothing is waiting.
     *
     * @param failed how many could not be graded, and would keep their grades
     * @param token stands for exactly these changes
     */
    public record Preview(
            String version,
            boolean assigned,
            int submissions,
            int waiting,
            int failed,
            List<Change> changes,
            String token) {}

    private final Premises premises;
    private final Library library;
    private final Learners learners;
    private final Assignments assignments;
    private final Graders graders;
    private final GradingRows rows;
    private final SubmissionRows submissions;

    Regrades(Premises premises, Library library, Learners learners, Assignments assignments, Graders graders) {
        this.premises = premises;
        this.library = library;
        this.learners = learners;
        this.assignments = assignments;
        this.graders = graders;
        rows = premises.database().table(GradingRows.class);
        submissions = premises.database().table(SubmissionRows.class);
    }

    /** Starts a regrade, or goes on with the one for that version. An empty version is the one that the class is on. */
    public Preview preview(String classId, String lessonId, String version) {
        String versionId =
                version.isEmpty() ? library.syllabus().lesson(classId, lessonId).versionId() : version;
        if (!library.versions().open(versionId, Lessons.FIRST_SEED).id().equals(lessonId)) {
            throw RefusedException.unknown("version of this lesson");
        }
        Regrade regrade = premises.database().transaction(classId, () -> {
            Regrade current = rows.regrade(classId, lessonId)
                    .filter(found -> found.versionId().equals(versionId))
                    .orElseGet(() -> begin(classId, lessonId, versionId));
            enqueue(current);
            return current;
        });
        graders.wake();
        return preview(regrade);
    }

    /** Applies exactly what the preview with that token showed, or nothing. */
    public void apply(String classId, String lessonId, String token) {
        premises.database().change(classId, () -> applyWithin(classId, lessonId, token));
        premises.events().publish(new Marks.Changed(classId));
    }

    /**
     * As {@link #apply}, inside a transaction on the class, whose owner then publishes {@link Marks.Changed}. Gives the id
     * of the version that the grades are now on.
     */
    public String applyWithin(String classId, String lessonId, String token) {
        Regrade regrade =
                rows.regrade(classId, lessonId).orElseThrow(() -> RefusedException.unknown("regrade under way"));
        enqueue(regrade);
        Preview preview = preview(regrade);
        if (preview.waiting > 0 || !preview.token.equals(token)) {
            throw RefusedException.conflict(
                    "Work has come in or been changed since that preview. Look at the new one first.");
        }
        rows.removeReplaced(regrade.id());
        rows.promote(regrade.id());
        rows.removeRegrade(classId, lessonId);
        return regrade.versionId();
    }

    public void discard(String classId, String lessonId) {
        premises.database().change(classId, () -> rows.removeRegrade(classId, lessonId));
    }

    private Regrade begin(String classId, String lessonId, String versionId) {
        Regrade regrade = new Regrade(Tokens.id(), classId, lessonId, versionId, premises.now());
        rows.removeRegrade(classId, lessonId);
        rows.addRegrade(regrade);
        return regrade;
    }

    /** What comes in meanwhile is taken along, unless it is graded on that version anyway. */
    private void enqueue(Regrade regrade) {
        Set<String> queued =
                submissions.ofRegrade(regrade.id()).stream().map(Submission::id).collect(Collectors.toSet());
        long place = BACK_OF_QUEUE + queued.size();
        for (Submission submission : submissions.ofLesson(regrade.classId(), regrade.lessonId())) {
            boolean fresh = submission.arrivedAt().isAfter(regrade.startedAt())
                    && submission.gradedOn().equals(regrade.versionId())
                    && submission.state() != Submission.State.SET_ASIDE;
            if (!fresh && !queued.contains(submission.id())) {
                rows.add(Tokens.id(), submission.id(), regrade.id(), regrade.versionId(), place++);
            }
        }
    }

    private Preview preview(Regrade regrade) {
        List<Submission> again = submissions.ofRegrade(regrade.id());
        Terms terms = assignments.find(regrade.classId(), regrade.lessonId()).orElse(null);
        Entry all = new Entry(regrade.lessonId(), again, null);
        int waiting = all.count(Submission.State.WAITING);
        List<Change> changes = waiting > 0 ? List.of() : changes(regrade, again, terms);
        return new Preview(
                regrade.versionId(),
                terms != null,
                again.size(),
                waiting,
                all.count(Submission.State.SET_ASIDE),
                changes,
                Tokens.hash(regrade.id() + waiting + changes));
    }

    private List<Change> changes(Regrade regrade, List<Submission> again, @Nullable Terms terms) {
        String classId = regrade.classId();
        String lessonId = regrade.lessonId();
        Map<String, Submission> regraded =
                again.stream().filter(Submission::isGraded).collect(Collectors.toMap(Submission::id, each -> each));
        Book book = new Book(submissions.ofLesson(classId, lessonId), submissions.membersInLesson(classId, lessonId));
        Map<String, Double> overrides = new HashMap<>();
        premises.database().table(AssignmentRows.class).remarks(classId, lessonId).stream()
                .filter(remark -> remark.points() != null)
                .forEach(remark -> overrides.put(remark.learnerId(), remark.points()));
        List<Change> changes = new ArrayList<>();
        for (Learner learner : learners.of(classId)) {
            List<Submission> own = book.of(learner, lessonId);
            List<Submission> replaced = own.stream()
                    .map(each -> regraded.getOrDefault(each.id(), each))
                    .toList();
            Double before = earned(Entry.of(learner, lessonId, own, terms, null));
            Double after = earned(Entry.of(learner, lessonId, replaced, terms, null));
            if (!Objects.equals(before, after)) {
                changes.add(new Change(learner.id(), learner.name(), before, after, overrides.get(learner.id())));
            }
        }
        return changes;
    }

    private static @Nullable Double earned(Entry entry) {
        return entry.mark() != null ? entry.points() : entry.bestPercent();
    }
}
