package dev.glasslab.cli;

import dev.glasslab.classroom.Tokens;
import dev.glasslab.classroom.people.Accounts;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Text;
import dev.glasslab.input.Words;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.InstructorRows;
import java.io.Console;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "reset-password",
        description = "Give an instructor a new password, and sign them out everywhere. The server may be running.",
        sortOptions = false)
final class ResetPasswordCommand implements Callable<Integer> {
    private static final int MOST_BYTES = 4096;

    @Parameters(arity = "0..1", paramLabel = "LOGIN", description = "May be left out if there is one instructor.")
    @Nullable
    String login;

    @Option(
            names = "--password-stdin",
            description = "Read the password from standard input. Without this, one is made up and printed.")
    boolean fromInput;

    @Mixin
    DataOptions data;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        // This refuses a mistyped folder, where opening would make a new database.
        data.location().readers();
        try (Database database = data.open()) {
            Instructor instructor = instructor(database.table(InstructorRows.class));
            String password = fromInput ? typedPassword() : madeUpPassword();
            Accounts.resetPassword(database, instructor, password);
            spec.commandLine()
                    .getOut()
                    .println(
                            fromInput
                                    ? "The password of " + instructor.login() + " is changed."
                                    : "The password of " + instructor.login() + " is now: " + password
                                            + "\nSign in with it, and choose your own on the account page.");
        }
        return 0;
    }

    private Instructor instructor(InstructorRows rows) {
        List<String> logins = rows.logins();
        if (logins.isEmpty()) {
            throw new BadInputException(
                    "There is no instructor yet. Check --data, or start the server and open the link that it prints.");
        }
        if (login == null && logins.size() > 1) {
            throw new BadInputException("Name the instructor. The logins are " + Words.list(logins) + ".");
        }
        String wanted = Objects.requireNonNullElse(login, logins.get(0));
        return rows.withLogin(Accounts.login(wanted))
                .orElseThrow(() -> new BadInputException("No instructor has the login " + Words.quoted(wanted) + ". "
                        + Words.suggestion(wanted, logins)));
    }

    // Where a newer JDK gives a console for a pipe, that console reads the pipe.
    @SuppressWarnings("SystemConsoleNull")
    private static String typedPassword() throws IOException {
        Console terminal = System.console();
        if (terminal != null) {
            return String.valueOf(Objects.requireNonNullElse(terminal.readPassword("New password: "), new char[0]));
        }
        return Text.decode("standard input", System.in.readNBytes(MOST_BYTES))
                .lines()
                .findFirst()
                .orElse("");
    }

    private static String madeUpPassword() {
        return Tokens.code(16).toLowerCase(Locale.ROOT).replaceAll("(.{4})(?!$)", "$1-");
    }
}
