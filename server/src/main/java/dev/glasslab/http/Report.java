package dev.glasslab.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.glasslab.avr.Notice;
import dev.glasslab.circuit.Board;
import dev.glasslab.grading.CheckResult;
import dev.glasslab.grading.Evidence;
import dev.glasslab.grading.Grade;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer to a request that carried a program. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Report(
        String status,
        List<Message> diagnostics,
        @Nullable Integer flashBytes,
        @Nullable Integer ramBytes,
        @Nullable Marks grade,
        @Nullable String hex) {

    public record Message(String file, int line, int column, String severity, String message) {
        static Message of(Diagnostic diagnostic) {

            return new Message(
                    diagnostic.file(),
                    diagnostic.line(),
                    diagnostic.column(),
                    diagnostic.severity().word(),
                    diagnostic.message());
        }
    }

    public record Marks(boolean passed, double score, List<Check> checks, List<String> notices) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Check(
            String name,
            String title,
            boolean passed,
            int weight,
            int points,
            String message,
            @Nullable View evidence) {
        static Check of(CheckResult result, Board board) {
            Evidence evidence = result.evidence();
            View view = evidence == null
                    ? null
                    : new View(
                            board.segments().indexOf(evidence.segment()),
                            evidence.secondsPerDivision(),
                            evidence.trace().board().vccVolts());
            return new Check(
                    result.name(),
                    result.title(),
                    result.passed(),
                    result.weight(),
                    result.points(),
                    result.message(),
                    view);
        }
    }

    /** How to set the scope for a check's recording, which itself stays on the server. */
    public record View(int segment, double secondsPerDivision, double vccVolts) {}

    public static Report of(Build build) {
        List<Message> messages = build.diagnostics().stream().map(Message::of).toList();
        if (build instanceof Build.Built built) {
            return new Report("ok", messages, built.flashBytes(), built.ramBytes(), null, null);
        }
        return new Report(
                build instanceof Build.Failed ? "compile-error" : "refused", messages, null, null, null, null);
    }

    public Report withGrade(Grade result, Board board) {
        Marks marks = new Marks(
                result.passed(),
                result.score(),
                result.checks().stream().map(check -> Check.of(check, board)).toList(),
                result.notices().stream().map(Notice::message).toList());
        return new Report(status, diagnostics, flashBytes, ramBytes, marks, hex);
    }

    public Report withHex(String text) {
        return new Report(status, diagnostics, flashBytes, ramBytes, grade, text);
    }
}
