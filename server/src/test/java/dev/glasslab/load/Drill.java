package dev.glasslab.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.awaitility.core.ThrowingRunnable;

/** A small class in a hurry, so that a fault at any moment meets edits, builds and submissions on their way. */
final class Drill implements AutoCloseable {
    static final HttpClient PLAIN =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private static final int LEARNERS = 6;
    private static final Habits HASTY =
            new Habits(Duration.ofMillis(20), Duration.ofMillis(300), Duration.ofSeconds(3), Duration.ofSeconds(2));

    final Tally tally = new Tally();
    final Cohort cohort;

    Drill(ServerProcess server) throws InterruptedException {
        this(server, PLAIN, server.address());
    }

    Drill(ServerProcess first, HttpClient http, URI site) throws InterruptedException {
        Client instructor = new Client(http, site, tally);
        Teacher.signUp(instructor, first);
        cohort = new Cohort(instructor, LEARNERS, number -> Task.standard());
        assertThat(tally.errors()).isEmpty();
        cohort.begin(HASTY);
    }

    /** One that starts quickly. */
    static ServerProcess server(Path data, String... options) {
        return new ServerProcess(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), data, List.of(options));
    }

    static void eventually(ThrowingRunnable assertions) {
        await().atMost(Client.PATIENCE).pollInterval(Duration.ofMillis(20)).untilAsserted(assertions);
    }

    void awaitAnEdit() {
        int before = cohort.total(Pupil::savedLength);
        eventually(() -> assertThat(cohort.total(Pupil::savedLength))
                .as("%s", tally.mistakes())
                .isGreaterThan(before));
    }

    /** Until each learner has had another edit and another submission acknowledged. */
    void awaitEveryone() {
        List<Pupil> pupils = cohort.pupils();
        List<Integer> lengths = pupils.stream().map(Pupil::savedLength).toList();
        List<Integer> checks = pupils.stream().map(Pupil::checks).toList();
        eventually(() -> {
            for (int index = 0; index < pupils.size(); index++) {
                assertThat(pupils.get(index).savedLength())
                        .as("%s", tally.mistakes())
                        .isGreaterThan(lengths.get(index));
                assertThat(pupils.get(index).checks())
                        .as("%s", tally.mistakes())
                        .isGreaterThan(checks.get(index));
            }
        });
    }

    void assertNothingIsLost() {
        cohort.audit();
        assertThat(tally.mistakes()).isEmpty();
        assertThat(tally.lostEdits()).isZero();
    }

    @Override
    public void close() {
        cohort.close();
    }
}
