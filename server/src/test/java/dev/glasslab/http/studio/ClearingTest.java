package dev.glasslab.http.studio;

import static dev.glasslab.http.studio.Author.seven;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.classroom.TestClock;
import dev.glasslab.classroom.library.Versions;
import dev.glasslab.http.Campus;
import dev.glasslab.store.Database;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.TestDatabases;
import dev.glasslab.store.VersionRows;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ClearingTest {
    @Test
    void aVersionIsClearedOutOnceNothingHasUsedOrAskedForItForADay() {
        TestClock clock = TestClock.stoppedAt(Instant.now());
        Database database = TestDatabases.fresh();
        try (Campus campus = Campus.on(database, clock)) {
            Instructor volt = campus.instructor("Volt");
            Author author = new Author(volt, campus.as(volt));
            Versions versions = campus.classroom().library().versions();
            author.published(seven("published"));
            String taught = author.published(seven("taught"));
            author.browser()
                    .post(
                            "/api/classes/" + campus.newClass(volt).id() + "/course/lessons",
                            Map.of("source", "draft/" + taught))
                    .json();
            author.browser().delete(Author.api(taught));
            author.browser().delete(Author.api(author.published(seven("deleted"))));
            versions.keep(seven("asked-for"));

            clock.advance(Duration.ofHours(25));
            versions.keep(seven("asked-for"));
            versions.keep(seven("new"));

            VersionRows rows = database.table(VersionRows.class);
            assertThat(rows.has(seven("deleted").digest())).isFalse();
            assertThat(new String[] {"published", "taught", "asked-for", "new"})
                    .allMatch(id -> rows.has(seven(id).digest()));
        }
    }
}
