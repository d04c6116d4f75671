package dev.glasslab.cli;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Quantity;
import dev.glasslab.input.Words;
import dev.glasslab.load.ClassBenchmark;
import dev.glasslab.toolchain.Diagnostic;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "benchmark",
        description = "Start a server on loopback, and measure it under a class of simulated learners.",
        sortOptions = false)
final class BenchmarkCommand extends ReportingCommand {
    private static final int MOST_LEARNERS = 250;
    private static final int MOST_TERMS = 100;
    private static final int LONGEST_SECONDS = 2 * 3600;

    @Parameters(paramLabel = "class", description = "The one benchmark that there is.")
    String name;

    @Option(names = "--learners", paramLabel = "N", description = "Each has a running bench. Default: 200.")
    int learners = 200;

    @Option(names = "--for", paramLabel = "TIME", description = "How long they work. Default: 60s.")
    String length = "60s";

    @Option(names = "--terms", paramLabel = "N", description = "Store so many terms' submissions first. Default: 0.")
    int terms;

    @Option(
            names = "--unruly",
            paramLabel = "N",
            description = "So many of them toggle pins at megahertz or flood the serial port. Default: 0.")
    int unruly;

    @Option(
            names = "--newcomers",
            paramLabel = "N",
            description = "So many more come while they work, and may be told to wait. Default: 0.")
    int newcomers;

    @Override
    Report refusal(List<Diagnostic> why) {
        return new BenchmarkReport(why, null);
    }

    @Override
    Report report() {
        if (!name.equals("class")) {
            throw new BadInputException("There is no benchmark " + Words.quoted(name) + ". Try: benchmark class");
        }
        if (learners < 1 || learners > MOST_LEARNERS) {
            throw new BadInputException("--learners must be from 1 to " + MOST_LEARNERS + ".");
        }
        if (unruly < 0 || unruly >= learners) {
            throw new BadInputException("--unruly must be from 0 to " + (learners - 1) + ", fewer than the learners.");
        }
        if (newcomers < 0 || newcomers > MOST_LEARNERS) {
            throw new BadInputException("--newcomers must be from 0 to " + MOST_LEARNERS + ".");
        }
        if (terms < 0 || terms > MOST_TERMS) {
            throw new BadInputException("--terms must be from 0 to " + MOST_TERMS + ".");
        }
        double seconds = parse("--for", length, Quantity.SECONDS, 1, LONGEST_SECONDS);
        // The simulated learners share the cores, and so would the compiling of their code.
        JitDirectives.apply();
        ClassBenchmark benchmark = new ClassBenchmark(
                learners,
                unruly,
                newcomers,
                Duration.ofMillis(Math.round(seconds * 1000)),
                terms,
                step -> spec.commandLine().getErr().println("glasslab: " + step));
        try {
            return new BenchmarkReport(List.of(), benchmark.run(sandbox.off ? List.of("--no-sandbox") : List.of()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
