package dev.glasslab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.people.Accounts;
import dev.glasslab.http.Campus;
import dev.glasslab.http.Visitor;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Clock;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResetPasswordCommandTest {
    @TempDir
    Path folder;

    @Test
    void newPasswordWorksOnARunningServerAndOldSessionsEnd() {
        try (Database database = Database.in(folder);
                Campus campus = Campus.on(database, Clock.systemUTC())) {
            assertThat(reset(2)).contains("no instructor yet");
            Instructor instructor = campus.instructor("Ohm");
            Visitor browser = campus.as(instructor);
            Accounts accounts = campus.classroom().people().accounts();

            String password = reset(0).replaceFirst("(?s).*is now: (\\S+).*", "$1");

            assertThat(browser.get("/api/classes").status()).isEqualTo(401);
            assertThat(accounts.signIn(instructor.login(), password)).isPresent();

            campus.instructor("Volt");
            assertThat(reset(2)).contains("Name the instructor", instructor.login());
            assertThat(reset(2, instructor.login() + "x")).contains("Did you mean " + instructor.login());
            InputStream keyboard = System.in;
            System.setIn(new ByteArrayInputStream("my own words\r\n".getBytes(UTF_8)));
            try {
                assertThat(reset(0, instructor.login(), "--password-stdin")).doesNotContain("my own words");
            } finally {
                System.setIn(keyboard);
            }
            assertThat(accounts.signIn(instructor.login(), "my own words")).isPresent();
        }
    }

    @Test
    void folderWithNoDatabaseIsLeftAlone() {
        assertThat(reset(2)).contains("no Glasslab database");
        assertThat(folder).isEmptyDirectory();
    }

    private String reset(int exit, String... arguments) {
        return Terminal.glasslab(
                exit,
                Stream.concat(Stream.of("reset-password", "--data", folder.toString()), Stream.of(arguments))
                        .toArray());
    }
}
