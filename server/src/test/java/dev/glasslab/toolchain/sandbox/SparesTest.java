package dev.glasslab.toolchain.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.glasslab.toolchain.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SparesTest {
    private final List<Subprocess> started = new CopyOnWriteArrayList<>();
    private final Spares spares = new Spares(() -> {
        Subprocess shell = new Subprocess(Sandbox.limited(), Path.of("/"), Map.of());
        started.add(shell);
        return shell;
    });

    @AfterEach
    void stop() {
        spares.close();
    }

    private static Subprocess echo(Subprocess shell) {
        Job job = new Job(Limits.BUILD_TIME).run(List.of("echo", "done"));
        assertThat(shell.run(job.input(), job.timeLimit()).output())
                .asString(UTF_8)
                .isEqualTo("done\n");
        return shell;
    }

    private long waiting() {
        return started.stream().filter(Subprocess::isAlive).count();
    }

    private Subprocess useOne() {
        int before = started.size();
        Subprocess taken = spares.use(SparesTest::echo);
        await().until(() -> started.size() > before && started.stream().anyMatch(Subprocess::isAlive));
        return taken;
    }

    @Test
    void theNextJobGetsOneThatWasMadeAheadAndNeverUsed() {
        useOne();
        Subprocess ahead = started.get(1);
        assertThat(useOne()).isSameAs(ahead);
        assertThat(useOne()).isNotIn(started.get(0), ahead);
    }

    @Test
    void aStockServesABurstAndIsReplacedOnceThatIsOver() {
        spares.keep(10);
        await().until(() -> waiting() == 10);
        spares.use(longJob -> {
            for (int job = 0; job < 5; job++) {
                spares.use(SparesTest::echo);
            }
            assertThat(started).hasSize(10);
            return echo(longJob);
        });
        await().until(() -> waiting() == 10);
        assertThat(started).hasSize(16);
    }

    @Test
    void oneThatHasEndedIsPassedOver() {
        useOne();
        Subprocess ended = started.get(1);
        ended.dismiss();
        await().until(() -> !ended.isAlive());
        assertThat(useOne()).isNotSameAs(ended);
    }

    @Test
    void closingLeavesNoProcess() {
        useOne();
        spares.close();
        await().untilAsserted(() -> assertThat(started).hasSize(2).noneMatch(Subprocess::isAlive));
    }
}
