package dev.glasslab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glasslab.toolchain.Diagnostic;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** The result of {@code doctor}. */
record DoctorReport(Status status, List<Diagnostic> diagnostics, List<Finding> findings) implements Report {
    enum Verdict {
        OK,
        WARNING,
        FAILED;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    record Finding(String name, Verdict verdict, String message) {}

    @Override
    public void addTo(ObjectNode json) {
        ArrayNode list = json.putArray("findings");
        findings.forEach(finding -> list.addObject()
                .put("name", finding.name)
                .put("verdict", finding.verdict.word())
                .put("message", finding.message));
    }

    @Override
    public void describe(PrintWriter out) {
        for (Finding finding : findings) {
            String head = "%-8s %-12s ".formatted(finding.verdict.word(), finding.name);
            out.println(head + Report.printable(finding.message).replace("\n", "\n" + " ".repeat(head.length())));
        }
    }
}
