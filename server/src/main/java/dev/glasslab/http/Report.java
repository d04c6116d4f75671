package dev.glasslab.http;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.glasslab.circuit.Board;
import dev.glasslab.classroom.marks.Findings;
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

    public record Marks(boolean passed, double score, List<Check> checks, List<String> notices) {
        public static Marks of(Findings findings) {
            return new Marks(
                    findings.passed(),
                    findings.score(),
                    findings.checks().stream().map(Check::of).toList(),
                    findings.notices());
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Check(
            String name,
            String title,
            boolean passed,
            int weight,
            int points,
            String message,
            Findings.@Nullable Recording evidence) {
        static Check of(Findings.Line line) {
            return new Check(
                    line.name(),
                    line.title(),
                    line.passed(),
                    line.weight(),
                    line.points(),
                    line.message(),
                    line.evidence());
        }
    }

    public static Report of(Build build) {
        List<Message> messages = build.diagnostics().stream().map(Message::of).toList();
        if (build instanceof Build.Built built) {
            return new Report("ok", messages, built.flashBytes(), built.ramBytes(), null, null);
        }
        return new Report(
                build instanceof Build.Failed ? "compile-error" : "refused", messages, null, null, null, null);
    }

    public Report withGrade(Grade result, Board board) {
        return new Report(status, diagnostics, flashBytes, ramBytes, Marks.of(Findings.of(result, board)), hex);
    }

    public Report withHex(String text) {
        return new Report(status, diagnostics, flashBytes, ramBytes, grade, text);
    }
}
