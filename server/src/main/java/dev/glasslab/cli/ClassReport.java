package dev.glasslab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glasslab.grading.CheckResult;
import dev.glasslab.input.Csv;
import dev.glasslab.lesson.Check;
import dev.glasslab.toolchain.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The result of {@code grade} on a class's work. Marking has gone well however the learners did.
 *
 * @param file where the table was written, or null if it is the output
 */
record ClassReport(
        List<Diagnostic> diagnostics,
        List<Check> checks,
        List<Row> rows,
        @Nullable Path file) implements Report {
    record Row(String learner, String id, int seed, GradeReport grade) {
        /** The first thing that the learner should mend. */
        String message() {
            return Stream.concat(
                            grade.checks().stream()
                                    .filter(check -> !check.passed())
                                    .map(check -> check.title() + ": " + check.message()),
                            grade.diagnostics().stream()
                                    .filter(diagnostic -> diagnostic.severity() == Diagnostic.Severity.ERROR)
                                    .map(error -> error.file().isEmpty() ? error.message() : Report.line(error)))
                    .findFirst()
                    .orElse("");
        }
    }

    @Override
    public Status status() {
        return Status.OK;
    }

    byte[] csv() {
        List<String> header = new ArrayList<>(List.of("learner", "id", "seed", "status", "score", "points", "out of"));
        checks.forEach(check -> header.add(
                header.contains(check.name()) || check.name().equals("message")
                        ? "check " + check.name()
                        : check.name()));
        header.add("message");
        Csv csv = new Csv(header);
        for (Row row : rows) {
            List<Integer> points = row.grade.checks().isEmpty()
                    ? checks.stream().map(check -> 0).toList()
                    : row.grade.checks().stream().map(CheckResult::points).toList();
            List<Object> cells = new ArrayList<>(List.of(
                    Report.printable(row.learner),
                    row.id,
                    row.seed,
                    row.grade.status().word(),
                    Math.round(row.grade.score() * 1e4) / 1e4,
                    points.stream().mapToInt(Integer::intValue).sum(),
                    checks.stream().mapToInt(Check::weight).sum()));
            cells.addAll(points);
            cells.add(Report.printable(row.message()).replace('\n', ' '));
            csv.row(cells);
        }
        return csv.bytes();
    }

    @Override
    public void addTo(ObjectNode json) {
        ArrayNode list = json.putArray("learners");
        rows.forEach(row -> row.grade.addTo(list.addObject()
                .put("learner", row.learner)
                .put("id", row.id)
                .put("seed", row.seed)
                .put("status", row.grade.status().word())
                .put("message", row.message())));
    }

    @Override
    public void describe(PrintWriter out) {
        if (file == null) {
            out.print(new String(csv(), UTF_8));
            out.flush();
        } else {
            out.println(Report.printable(
                    "Marked " + rows.size() + " into " + file + ": " + count(Status.PASSED) + " passed, "
                            + count(Status.FAILED) + " failed, " + count(Status.COMPILE_ERROR) + " did not compile and "
                            + count(Status.REFUSED) + " could not be used."));
        }
    }

    private long count(Status status) {
        return rows.stream().filter(row -> row.grade.status() == status).count();
    }
}
