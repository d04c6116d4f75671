package dev.glasslab.classroom.marks;

import dev.glasslab.circuit.Board;
import dev.glasslab.classroom.GradingQueue;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.library.Versions;
import dev.glasslab.grading.Grade;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.Toolchain;
import org.jspecify.annotations.Nullable;

/** Builds and grades a submission from what the database keeps, so that any server comes to the same result. */
final class Examiner {
    /** The grade is missing if the program does not build. */
    record Examined(Lesson lesson, Build build, @Nullable Grade grade) {
        Findings findings() {
            return grade == null ? Findings.unbuilt(lesson, build) : Findings.of(grade, lesson.board());
        }
    }

    private final Toolchain toolchain;
    private final GradingQueue grading;
    private final Versions versions;
    private final SubmissionRows rows;

    Examiner(Premises premises, GradingQueue grading, Versions versions) {
        this.grading = grading;
        this.versions = versions;
        toolchain = premises.toolchain();
        rows = premises.database().table(SubmissionRows.class);
    }

    /** Takes as long as grading does. */
    Examined examine(Submission submission) {
        Lesson lesson = versions.open(submission.gradedOn(), submission.seed());
        Work work = Packed.read(rows.work(submission.id()).orElseThrow(), Work.class);
        Board board = lesson.board();
        Build build = toolchain
                .build("grading", work.files(), board.chip(), board.clocking().hz())
                .join();
        if (build instanceof Build.Built built) {
            return new Examined(lesson, build, grading.gradeHere(lesson, built, work.answers()));
        }
        // It was built once for its own version, so a failure there is the server's and must not become a zero.
        if (build instanceof Build.Refused || submission.gradedOn().equals(submission.versionId())) {
            throw new BadInputException("It could not be built again. "
                    + build.diagnostics().stream()
                            .map(Diagnostic::message)
                            .findFirst()
                            .orElse(""));
        }
        return new Examined(lesson, build, null);
    }
}
