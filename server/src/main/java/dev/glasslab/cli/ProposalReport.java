package dev.glasslab.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glasslab.grading.Proposals;
import dev.glasslab.input.YamlText;
import dev.glasslab.toolchain.Diagnostic;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;

/** The result of {@code check --propose}: lines for lesson.yaml, with those that are not recommended as comments. */
record ProposalReport(Proposals proposals) implements Report {
    @Override
    public Status status() {
        return Status.OK;
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return List.of();
    }

    @Override
    public void addTo(ObjectNode json) {
        json.set("proposals", new ObjectMapper().valueToTree(proposals));
    }

    @Override
    public void describe(PrintWriter out) {
        if (!proposals.scenarios().isEmpty()) {
            out.println(Report.printable(YamlText.write(Map.of("scenarios", proposals.scenarios()))));
        }
        out.println("checks:");
        for (Proposals.Proposal proposal : proposals.checks()) {
            out.println(Report.printable("  # " + proposal.measured()));
            YamlText.write(Map.of("checks", List.of(proposal.check())))
                    .lines()
                    .skip(1)
                    .forEach(line ->
                            out.println(Report.printable(proposal.recommended() ? line : "  #" + line.substring(1))));
        }
    }
}
