package dev.glasslab.cli;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Quantity;
import dev.glasslab.toolchain.Diagnostic;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that compiles something, and ends in a report. */
abstract class ReportingCommand implements Callable<Integer> {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Mixin
    SandboxOption sandbox;

    @Spec
    CommandSpec spec;

    abstract Report report();

    /** A refusal with the fields that this command's reports always have. */
    abstract Report refusal(List<Diagnostic> why);

    static double parse(String option, String text, Quantity kind, double lowest, double highest) {
        try {
            return kind.parse(text, lowest, highest);
        } catch (BadInputException e) {
            throw new BadInputException(option + ": " + e.reason());
        }
    }

    @Override
    public final Integer call() {
        return report().print(spec.commandLine(), json);
    }
}
