package dev.glasslab.cli;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.SandboxException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place where a wrong call or refused input becomes a report. */
@Command(
        name = "glasslab",
        description = "A lab for driving bare LCD glass from an AVR.",
        footer =
                "%nExit status: 0 good, 1 a compile error or a failed grade or check, 2 a wrong call or refused input.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        subcommands = {
            ServeCommand.class,
            RunCommand.class,
            GradeCommand.class,
            NewCommand.class,
            ExportCommand.class,
            CheckCommand.class,
            DoctorCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            MoveCommand.class,
            ResetPasswordCommand.class,
            BenchmarkCommand.class,
            TestCommand.class
        })
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                args));
    }

    static int execute(PrintWriter out, PrintWriter err, String... args) {
        boolean json = List.of(args).contains("--json");
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(100)
                .setParameterExceptionHandler((e, unused) -> refuse(e.getCommandLine(), json, wrongCall(e)))
                .setExecutionExceptionHandler((e, command, unused) -> {
                    if (e instanceof BadInputException bad) {
                        return refuse(command, json, bad);
                    }
                    if (e instanceof SandboxException) {
                        return refuse(command, json, new BadInputException(String.valueOf(e.getMessage())));
                    }
                    e.printStackTrace(err);
                    return refuse(command, json, new BadInputException("Glasslab itself failed: " + e));
                })
                .execute(args);
    }

    private static BadInputException wrongCall(ParameterException e) {
        CommandLine command = e.getCommandLine();
        String message = String.valueOf(e.getMessage());
        if (e instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                message = "There is no option " + Words.quoted(word) + ". "
                        + Words.suggestion(
                                word, command.getCommandSpec().optionsMap().keySet());
            } else if (command.getParent() == null) {
                message = "There is no command " + Words.quoted(word) + ". "
                        + Words.suggestion(word, command.getSubcommands().keySet());
            }
        } else if (command.getParent() == null) {
            message = "Give a command: " + Words.list(command.getSubcommands().keySet()) + " are the choices.";
        }
        return new BadInputException(message + (message.matches("(?s).*[.?]") ? "" : ".") + " See "
                + command.getCommandSpec().qualifiedName() + " --help.");
    }

    private static int refuse(CommandLine command, boolean json, BadInputException cause) {
        List<Diagnostic> why = cause.all().stream().map(Diagnostic::of).toList();
        Report report = command.getCommand() instanceof ReportingCommand reporting
                ? reporting.refusal(why)
                : RunReport.without(Status.REFUSED, why);
        return report.print(command, json);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "glasslab "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
