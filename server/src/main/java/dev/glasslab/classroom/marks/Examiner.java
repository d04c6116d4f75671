package dev.glasslab.classroom.marks;

import dev.glasslab.circuit.Board;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Versions;
import dev.glasslab.classroom.rooms.Packing;
import dev.glasslab.grading.Grade;
import dev.glasslab.grading.Grader;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.Toolchain;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Builds and grades a submission from what the database keeps, so that any server comes to the same result. */
final class Examiner {
    /** There is no grade before grading, nor for a program that does not build. */
    record Examined(
            Lesson lesson,
            Build build,
            Map<String, String> answers,
            @Nullable Grade grade) {
        Examined with(Grade result) {
            return new Examined(lesson, build, answers, result);
        }

        Findings findings() {
            return grade == null ? Findings.unbuilt(lesson, build) : Findings.of(grade, lesson.board());
        }
    }

    private final Toolchain toolchain;
    private final Grader grader;
    private final Versions versions;
    private final SubmissionRows rows;

    Examiner(Premises premises, Versions versions) {
        this.versions = versions;
        toolchain = premises.toolchain();
        grader = new Grader(toolchain);
        rows = premises.database().table(SubmissionRows.class);
    }

    /** Takes as long as grading does. */
    Examined examine(Submission submission) {
        Examined ready = prepare(submission).join();
        if (ready.build instanceof Build.Built built) {
            return ready.with(grader.grade(ready.lesson, built, ready.answers));
        }
        // It was built once for its own version, so a failure there is the server's and must not become a zero.
        if (ready.build instanceof Build.Refused || submission.gradedOn().equals(submission.versionId())) {
            throw new BadInputException("It could not be built again. "
                    + ready.build.diagnostics().stream()
                            .map(Diagnostic::message)
                            .findFirst()
                            .orElse(""));
        }
        return ready;
    }

    CompletableFuture<Examined> prepare(Submission submission) {
        Lesson lesson = versions.open(submission.gradedOn(), submission.seed());
        Work work = Packing.unpack(rows.work(submission.id()).orElseThrow(), Work.class);
        Board board = lesson.board();
        return toolchain
                .build(
                        "marks of " + submission.teamId(),
                        work.files(),
                        board.chip(),
                        board.clocking().hz())
                .thenApply(build -> new Examined(lesson, build, work.answers(), null));
    }
}
