package dev.glasslab.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glasslab.Outside;
import dev.glasslab.store.TestPostgres;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TwoServersTest {
    @TempDir
    Path folder;

    @Test
    void aClassCarriesOnWhenItsServerIsKilledAndWhenThatComesBack() throws Exception {
        URI site = URI.create("https://127.0.0.1:" + Outside.freePort());
        String[] options = {
            "--database", TestPostgres.shared().newDatabase(), "--public-url", site.toString(), "--metrics-port", "0"
        };
        try (ServerProcess one = Drill.server(folder, options);
                ServerProcess other = Drill.server(folder, options);
                Nginx nginx = new Nginx(folder, site, one, other)) {
            URI metricsOfOne = metrics(one);
            URI metricsOfOther = metrics(other);
            try (Drill drill = new Drill(other, nginx.client(), site)) {
                int learners = drill.cohort.pupils().size();
                drill.awaitEveryone();
                assertThat(drill.tally.errors()).isEmpty();
                assertThat(List.of(benches(metricsOfOne), benches(metricsOfOther)))
                        .containsExactlyInAnyOrder(0, learners);
                ServerProcess home = benches(metricsOfOne) > 0 ? one : other;
                URI spare = benches(metricsOfOne) > 0 ? metricsOfOther : metricsOfOne;

                home.kill();
                Drill.eventually(() -> assertThat(benches(spare)).isEqualTo(learners));
                drill.awaitEveryone();

                home.start();
                URI returned = metrics(home);
                Drill.eventually(() ->
                        assertThat(List.of(benches(returned), benches(spare))).containsExactly(learners, 0));
                drill.awaitEveryone();

                drill.cohort.finish();
                drill.assertNothingIsLost();
            }
        }
    }

    private static URI metrics(ServerProcess server) {
        return URI.create(server.printed("Metrics are at (\\S+)"));
    }

    private static int benches(URI metrics) throws IOException, InterruptedException {
        return Integer.parseInt(Drill.PLAIN
                .send(HttpRequest.newBuilder(metrics).build(), HttpResponse.BodyHandlers.ofString())
                .body()
                .replaceFirst("(?s).*\nglasslab_benches_watched (\\d+).*", "$1"));
    }
}
