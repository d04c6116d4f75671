package dev.glasslab.classroom.marks;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.classroom.Desk;
import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.rooms.Room;
import dev.glasslab.classroom.rooms.Rooms;
import dev.glasslab.grading.Grade;
import dev.glasslab.store.Submission;
import dev.glasslab.store.Team;
import dev.glasslab.toolchain.Build;
import java.util.concurrent.CompletableFuture;

/**
 * Puts what a submission's failed checks recorded on its team's desk, for the scope and the debugger. Recordings are large
 * and are never stored: grading is deterministic, so they are made again where they are wanted.
 */
public final class Recordings {
    private final Assignments assignments;
    private final Rooms rooms;
    private final Examiner examiner;
    private final GradingQueue grading;
    /** The grading that each desk has, or is about to get. */
    private final Cache<Desk, Filing> filed = Caffeine.newBuilder().weakKeys().build();

    private record Filing(String gradingId, CompletableFuture<?> done) {}

    Recordings(Assignments assignments, Rooms rooms, Examiner examiner, GradingQueue grading) {
        this.assignments = assignments;
        this.rooms = rooms;
        this.examiner = examiner;
        this.grading = grading;
    }

    /** A desk is the whole team's, so not even a teacher can put there what learners may not see. */
    public CompletableFuture<?> bring(Team team, String lessonId, Submission submission) {
        if (!submission.teamId().equals(team.id()) || !submission.lessonId().equals(lessonId)) {
            throw RefusedException.unknown("submission");
        }
        if (assignments.scoresHidden(team.classId(), lessonId)) {
            throw RefusedException.conflict("The results of this assignment are hidden for now.");
        }
        Room room = rooms.open(team, lessonId);
        if (!submission.isGraded() || !room.versionId().equals(submission.gradedOn())) {
            throw RefusedException.conflict("That was not graded on this version of the lesson. Press Check again.");
        }
        Desk desk = room.desk();
        return filed.asMap()
                .compute(desk, (key, last) -> {
                    if (last != null
                            && last.gradingId.equals(submission.gradingId())
                            && !last.done.isCompletedExceptionally()) {
                        return last;
                    }
                    if (last != null && !last.done.isDone()) {
                        throw new RefusedException(
                                RefusedException.Why.BUSY,
                                "Another recording is being made for this bench. Try again in a moment.");
                    }
                    return new Filing(submission.gradingId(), remake(desk, submission));
                })
                .done;
    }

    /** What was graded here, for a bench that is open here, need not be graded twice. */
    void keep(Graders.Recorded recorded) {
        Submission submission = recorded.submission();
        rooms.find(submission.teamId(), submission.lessonId())
                .filter(room -> room.versionId().equals(submission.gradedOn()))
                .flatMap(Room::deskIfOpen)
                .filter(desk -> !assignments.scoresHidden(submission.classId(), submission.lessonId()))
                .ifPresent(desk -> filed.asMap().compute(desk, (key, last) -> {
                    if (last != null && !last.done.isDone()) {
                        return last;
                    }
                    file(desk, recorded.examined());
                    return new Filing(submission.gradingId(), CompletableFuture.completedFuture(true));
                }));
    }

    private CompletableFuture<?> remake(Desk desk, Submission submission) {
        return examiner.prepare(submission)
                .thenCompose(ready -> ready.build() instanceof Build.Built built
                        ? grading.grade(ready.lesson(), built, ready.answers())
                                .thenAccept(grade -> file(desk, ready.with(grade)))
                        : CompletableFuture.failedFuture(RefusedException.conflict(
                                "That program does not build on this version of the lesson.")));
    }

    private static void file(Desk desk, Examiner.Examined examined) {
        Grade grade = examined.grade();
        if (grade != null && examined.build() instanceof Build.Built built) {
            desk.file(grade, built);
        }
    }
}
