package dev.glasslab.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glasslab.avr.Notice;
import dev.glasslab.toolchain.Diagnostic;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine;

/** What a command has to say. For people, the diagnostics go to stderr and the rest to stdout. */
interface Report {
    Status status();

    List<Diagnostic> diagnostics();

    /** Adds the fields beyond the status and the diagnostics. */
    void addTo(ObjectNode json);

    void describe(PrintWriter out);

    /** Returns the exit status. */
    default int print(CommandLine command, boolean asJson) {
        if (asJson) {
            ObjectNode json = JsonNodeFactory.instance.objectNode().put("status", status().word());
            ArrayNode list = json.putArray("diagnostics");
            diagnostics()
                    .forEach(diagnostic -> list.addObject()
                            .put("file", diagnostic.file())
                            .put("line", diagnostic.line())
                            .put("column", diagnostic.column())
                            .put("severity", diagnostic.severity().word())
                            .put("message", diagnostic.message()));
            addTo(json);
            command.getOut().println(json);
        } else {
            diagnostics().forEach(diagnostic -> command.getErr().println(printable(line(diagnostic))));
            describe(command.getOut());
        }
        return status().exitStatus();
    }

    /** The compiler's messages, and then the chip's. */
    static List<Diagnostic> joined(List<Diagnostic> compiler, List<Notice> chip) {
        return Stream.concat(compiler.stream(), chip.stream().map(Report::diagnostic))
                .toList();
    }

    /** Text with nothing in it that a terminal would obey. */
    static String printable(String text) {
        return text.replace("\r\n", "\n").replaceAll("[\\p{Cc}&&[^\n\t]]", "?");
    }

    /** A path as one word of a command that is offered for pasting. */
    static String forShell(Path path) {
        String text = path.toString();
        return text.matches("[\\w/.-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    private static Diagnostic diagnostic(Notice notice) {
        Diagnostic.Severity severity =
                notice.kind() == Notice.Kind.WARNING ? Diagnostic.Severity.WARNING : Diagnostic.Severity.ERROR;
        return new Diagnostic("", 0, 0, severity, notice.message());
    }

    static String line(Diagnostic diagnostic) {
        String place = diagnostic.file().isEmpty()
                ? "glasslab"
                : diagnostic.file()
                        + (diagnostic.line() > 0 ? ":" + diagnostic.line() : "")
                        + (diagnostic.column() > 0 ? ":" + diagnostic.column() : "");
        return place + ": " + diagnostic.severity().word() + ": " + diagnostic.message();
    }
}
