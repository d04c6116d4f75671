package dev.glasslab.toolchain;

import static dev.glasslab.toolchain.Builds.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.input.BadInputException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class QueueTest {
    private static final Build FAILED = new Build.Failed(List.of());

    private final BuildQueue queue = new BuildQueue(1);
    private final CompletableFuture<Build> gate = new CompletableFuture<>();
    private final List<String> served = new CopyOnWriteArrayList<>();

    @AfterEach
    void stop() {
        gate.complete(FAILED);
        queue.close();
    }

    private void occupyTheWorker(String owner) {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        var unused = queue.submit(owner, 0, () -> {
            started.complete(true);
            return gate.join();
        });
        started.join();
    }

    private CompletableFuture<Build> submit(String owner) {
        return queue.submit(owner, 0, () -> {
            served.add(owner);
            return FAILED;
        });
    }

    @Test
    void ownersTakeTurns() {
        occupyTheWorker("a");
        List<CompletableFuture<Build>> builds =
                List.of("a", "a", "a", "b", "b", "c").stream().map(this::submit).toList();
        gate.complete(FAILED);
        builds.forEach(CompletableFuture::join);
        assertThat(served).containsExactly("b", "c", "a", "b", "a", "a");
    }

    @Test
    void theBuildsThatWaitAreCountedWithoutTheOneThatRuns() {
        occupyTheWorker("a");
        List<CompletableFuture<Build>> builds = List.of(submit("a"), submit("b"));
        assertThat(queue.waiting()).isEqualTo(2);
        gate.complete(FAILED);
        builds.forEach(CompletableFuture::join);
        assertThat(queue.waiting()).isZero();
    }

    @Test
    void oneOwnerCannotFillTheQueue() {
        occupyTheWorker("a");
        for (int count = 0; count < Limits.WAITING_BUILDS_PER_OWNER; count++) {
            assertThat(submit("a")).isNotDone();
        }
        assertThatThrownBy(() -> submit("a").join())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("16 builds");
        assertThat(submit("b")).isNotDone();
    }

    @Test
    void theQueueIsBounded() {
        occupyTheWorker("a");
        for (int owner = 0; owner < Limits.WAITING_BUILDS; owner++) {
            assertThat(submit("owner" + owner)).isNotDone();
        }
        assertThatThrownBy(() -> submit("late").join()).hasMessageContaining("queue is full");
    }

    @Test
    void theQueueIsBoundedInBytesToo() {
        occupyTheWorker("a");
        CompletableFuture<Build> big = queue.submit("b", Limits.WAITING_BYTES, () -> FAILED);
        assertThatThrownBy(() -> queue.submit("c", 1, () -> FAILED).join()).hasMessageContaining("queue is full");
        gate.complete(FAILED);
        big.join();
        assertThat(queue.submit("c", 1, () -> FAILED).join()).isEqualTo(FAILED);
    }

    @Test
    void closingAnswersThoseWhoWait() {
        occupyTheWorker("a");
        CompletableFuture<Build> waiting = submit("b");
        queue.close();
        assertThat(refusal(waiting.join())).contains("shutting down");
    }

    @Test
    void aBuildThatThrowsDoesNotStopTheWorker() {
        CompletableFuture<Build> broken = queue.submit("a", 0, () -> {
            throw new IllegalStateException();
        });
        assertThat(submit("a").join()).isEqualTo(FAILED);
        assertThat(broken).isCompletedExceptionally();
    }
}
