package dev.glasslab.classroom.marks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.glasslab.avr.Notice;
import dev.glasslab.bench.Load;
import dev.glasslab.circuit.Board;
import dev.glasslab.grading.CheckResult;
import dev.glasslab.grading.Evidence;
import dev.glasslab.grading.Grade;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.store.GradingRows;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A grade as it is kept: all but its recordings, which grading it again makes anew. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Findings(boolean passed, double score, List<Line> checks, List<String> notices) {
    /** One check's result. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Line(
            String name,
            String title,
            boolean passed,
            int weight,
            int points,
            String message,
            String fault,
            @Nullable Recording evidence) {}

    /** How to set the scope for a failure's recording, which itself stays on the server. */
    public record Recording(int segment, double secondsPerDivision, double vccVolts) {}

    public static Findings of(Grade grade, Board board) {
        return new Findings(
                grade.passed(),
                grade.score(),
                grade.checks().stream().map(check -> line(check, board)).toList(),
                grade.notices().stream().map(Notice::message).toList());
    }

    /** For a program that was written for one version of a lesson, and does not build for the board of another. */
    static Findings unbuilt(Lesson lesson, Build build) {
        List<Line> checks = lesson.checks().stream()
                .map(check -> new Line(
                        check.name(),
                        check.title(),
                        false,
                        check.weight(),
                        0,
                        "The program does not build on this version of the lesson.",
                        "no build",
                        null))
                .toList();
        return new Findings(
                false,
                0,
                checks,
                build.diagnostics().stream().map(Diagnostic::message).toList());
    }

    /** For a bench on which the recordings cannot be shown. */
    public Findings withoutEvidence() {
        return new Findings(
                passed,
                score,
                checks.stream()
                        .map(line -> new Line(
                                line.name,
                                line.title,
                                line.passed,
                                line.weight,
                                line.points,
                                line.message,
                                line.fault,
                                null))
                        .toList(),
                notices);
    }

    String text() {
        StringBuilder text = new StringBuilder(
                Words.format("%s, with a score of %.0f%%\n", passed ? "Passed" : "Not passed", 100 * score));
        notices.forEach(notice -> text.append("\nNote: ").append(notice).append('\n'));
        checks.forEach(line -> text.append(Words.format(
                "\n%s  %s (%d/%d)\n      %s\n",
                line.passed ? "pass" : "FAIL", line.title, line.points, line.weight, line.message)));
        return text.toString();
    }

    GradingRows.Outcome outcome(Build build, @Nullable Load load) {
        return new GradingRows.Outcome(
                passed,
                score,
                (int) checks.stream().filter(Line::passed).count(),
                checks.size(),
                checks.stream()
                        .map(Line::fault)
                        .filter(fault -> !fault.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(",")),
                build instanceof Build.Built built ? built.flashBytes() : 0,
                build instanceof Build.Built built ? built.ramBytes() : 0,
                load == null ? null : load.amperes(),
                load == null ? null : load.awakeShare());
    }

    private static Line line(CheckResult check, Board board) {
        Evidence evidence = check.evidence();
        Recording recording = evidence == null
                ? null
                : new Recording(
                        board.segments().indexOf(evidence.segment()),
                        evidence.secondsPerDivision(),
                        evidence.trace().board().vccVolts());
        return new Line(
                check.name(),
                check.title(),
                check.passed(),
                check.weight(),
                check.points(),
                check.message(),
                check.fault(),
                recording);
    }
}
