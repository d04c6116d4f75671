package dev.glasslab.cli;

import dev.glasslab.grading.Grade;
import dev.glasslab.grading.Grader;
import dev.glasslab.input.BadInputException;
import dev.glasslab.lesson.HandIn;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import me.tongfei.progressbar.ProgressBar;

/** Grades one learner's work, or a class's on every core. */
final class Marking {
    /** Within the builds that the compiler's queue lets one owner have waiting. */
    private static final int MOST_THREADS = 12;

    private Marking() {}

    static GradeReport of(Work work, Lesson lesson, Grader grader) {
        Build build = grader.build(lesson, work.files());
        if (!(build instanceof Build.Built built)) {
            return GradeReport.without(Status.of(build), build.diagnostics());
        }
        Grade grade = grader.grade(lesson, built, work.answers());
        return new GradeReport(
                grade.passed() ? Status.PASSED : Status.FAILED,
                Report.joined(built.diagnostics(), grade.notices()),
                grade.score(),
                grade.checks());
    }

    /** Work that cannot even be read gets a row that says why. */
    static List<ClassReport.Row> of(
            List<HandIn> handIns, Function<HandIn, Lesson> lessons, Grader grader, ProgressBar bar) {
        ExecutorService pool = Executors.newFixedThreadPool(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
        try {
            List<CompletableFuture<ClassReport.Row>> rows = handIns.stream()
                    .map(handIn -> CompletableFuture.supplyAsync(
                            () -> {
                                ClassReport.Row row = row(handIn, lessons.apply(handIn), grader);
                                bar.step();
                                return row;
                            },
                            pool))
                    .toList();
            return rows.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private static ClassReport.Row row(HandIn handIn, Lesson lesson, Grader grader) {
        GradeReport report;
        try {
            report = of(handIn.work(lesson), lesson, grader);
        } catch (BadInputException e) {
            report = GradeReport.without(Status.REFUSED, List.of(Diagnostic.of(e)));
        }
        return new ClassReport.Row(handIn.learner(), handIn.id(), lesson.seed(), report);
    }
}
