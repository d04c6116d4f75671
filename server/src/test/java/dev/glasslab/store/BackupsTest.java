package dev.glasslab.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.http.Campus;
import dev.glasslab.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.api.MigrationVersion;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupsTest {
    @TempDir
    static Path shared;

    static SqliteFolder school;
    static Path backup;

    @TempDir
    Path folder;

    @BeforeAll
    static void backUpASchool() {
        school = new SqliteFolder(shared.resolve("what? a #folder"));
        backup = shared.resolve("monday.db");
        try (Database database = Database.open(school);
                Campus campus = Campus.on(database, Clock.systemUTC())) {
            campus.as(campus.learner(campus.newClass(campus.instructor("Teacher")), "O'Segment; \"七\" 🔋"));
            Backups.write(school, backup);
        }
    }

    @Test
    void everyRowSurvivesTheWayToPostgresAndBack() {
        Postgres postgres = new Postgres(TestPostgres.shared().newDatabase());
        SqliteFolder again = new SqliteFolder(folder.resolve("again"));

        Backups.move(school, postgres);
        Backups.write(postgres, folder.resolve("tuesday.db"));
        Backups.restore(folder.resolve("tuesday.db"), again);

        Map<String, List<String>> rows = Dump.of(school);
        assertThat(rows.get("learners")).singleElement().asString().contains("O'Segment; \"七\" 🔋");
        assertThat(rows.get("lesson_versions")).isNotEmpty();
        assertThat(Dump.of(postgres)).isEqualTo(rows);
        assertThat(Dump.of(again)).isEqualTo(rows);
    }

    @Test
    void aBackupIsOneFileForItsOwnerAlone() throws IOException {
        assertThat(shared.toFile().list()).containsExactlyInAnyOrder("monday.db", "what? a #folder");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
                .isEqualTo("rw-------");
    }

    @Test
    void aBackupLeavesAnEarlierVersionsTablesAsTheyAre() {
        SqliteFolder old = new SqliteFolder(folder.resolve("old"));
        SqliteFolder restored = new SqliteFolder(folder.resolve("new"));
        Migrations.apply(old, old.connections(), MigrationVersion.fromVersion("1"));

        Backups.write(old, folder.resolve("old.db"));
        Backups.restore(folder.resolve("old.db"), restored);
        Database.open(restored).close();

        assertThat(Checkup.of(old)).endsWith("at migration 1");
        assertThat(Dump.of(restored).keySet()).isEqualTo(Dump.of(school).keySet());
    }

    @Test
    void nothingIsOverwritten() {
        Map<String, List<String>> before = Dump.of(school);
        assertThatThrownBy(() -> Backups.write(school, backup)).hasMessageContaining("exists already");
        assertThatThrownBy(() -> Backups.restore(backup, school)).hasMessageContaining("nothing in it was changed");
        assertThat(Dump.of(school)).isEqualTo(before);
    }

    @Test
    void aDatabaseThatAServerIsUsingIsNeitherMovedNorFilled() throws Exception {
        Postgres postgres = new Postgres(TestPostgres.shared().newDatabase());
        try (AutoCloseable unused = school.occupy()) {
            assertThatThrownBy(() -> Backups.move(school, postgres)).hasMessageContaining("Stop it first");
        }
        try (Database unused = Database.open(postgres)) {
            assertThatThrownBy(() -> Backups.restore(backup, postgres)).hasMessageContaining("Stop it first");
        }
    }

    @Test
    void whatIsNoWholeBackupIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(backup);
        SqliteFolder target = new SqliteFolder(folder.resolve("target"));
        for (byte[] bytes : List.of(new byte[0], new byte[] {'P', 'K', 3, 4}, Arrays.copyOf(whole, whole.length / 2))) {
            Path file = Files.write(folder.resolve("bad.db"), bytes);
            assertThatThrownBy(() -> Backups.restore(file, target))
                    .hasMessageContainingAll("bad.db", "not a Glasslab backup");
        }
        assertThat(target.folder()).doesNotExist();
    }

    @Test
    void aFolderWithNoDatabaseGivesNoBackup() {
        assertThatThrownBy(() -> Backups.write(new SqliteFolder(folder), folder.resolve("none.db")))
                .hasMessageContaining("no Glasslab database");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theDatabaseOfALaterVersionIsLeftAlone() {
        SqliteFolder later = new SqliteFolder(folder);
        Database.open(later).close();
        Jdbi.create(later.connections()).useHandle(handle -> handle.execute("""
                INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by,
                    execution_time, success)
                VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', '', 0, TRUE)"""));

        assertThatThrownBy(() -> Database.open(later))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("A later Glasslab");
    }
}
