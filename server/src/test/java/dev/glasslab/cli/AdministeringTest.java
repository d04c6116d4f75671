package dev.glasslab.cli;

import static dev.glasslab.cli.Terminal.glasslab;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.Outside;
import dev.glasslab.store.Database;
import dev.glasslab.store.TestPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands of a school's administrator. */
class AdministeringTest {
    @TempDir
    Path folder;

    @Test
    void theDoctorTriesTheSandboxAndMakesNothing() {
        assertThat(glasslab(0, "doctor", "--data", folder.resolve("data")))
                .containsPattern("ok +sandbox +a lesson's solution builds in it")
                .contains("none yet");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theDoctorFindsADamagedDatabase() throws IOException {
        Files.writeString(folder.resolve("glasslab.db"), "Something else entirely, and long enough for a header.");
        assertThat(glasslab(1, "doctor", "--data", folder)).containsPattern("failed +database .*not a database");
    }

    @Test
    void theDoctorFindsAnAbsentPostgres() {
        assertThat(glasslab(
                        1, "doctor", "--database", "postgresql://127.0.0.1:" + Outside.freePort() + "/lab", "--json"))
                .contains("\"name\":\"database\",\"verdict\":\"failed\"");
    }

    @Test
    void aDataFolderIsBackedUpRestoredAndMoved() {
        Path restored = folder.resolve("restored");
        Path backup = folder.resolve("backup.db");
        String postgres = TestPostgres.shared().newDatabase();
        try (Database unused = Database.in(folder.resolve("data"))) {
            glasslab(0, "backup", backup, "--data", folder.resolve("data"));
        }

        glasslab(0, "restore", backup, "--data", restored);
        assertThat(glasslab(2, "move", "--data", restored)).contains("--database");
        glasslab(0, "move", "--data", restored, "--database", postgres);

        assertThat(glasslab(0, "doctor", "--database", postgres)).containsPattern("PostgreSQL [\\d.]+, at migration");
    }
}
