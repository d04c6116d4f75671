package dev.glasslab.authoring;

import dev.glasslab.classroom.GradingQueue;
import java.util.concurrent.CompletableFuture;

/**
 * Lets long work on a thread of its own keep to grading's share of the cores. Each step holds one grader's place, and
 * then goes to the back of the line, so that a learner's check waits for one step and not for a whole proof.
 */
final class Turns implements AutoCloseable {
    private final GradingQueue queue;
    private CompletableFuture<Boolean> over = new CompletableFuture<>();

    Turns(GradingQueue queue) {
        this.queue = queue;
    }

    /** Ends the turn, and waits for the next. */
    void next() {
        close();
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        over = ended;
        CompletableFuture<Void> place = queue.run(() -> {
            begun.complete(true);
            ended.join();
        });
        CompletableFuture.anyOf(begun, place).join();
    }

    @Override
    public void close() {
        over.complete(true);
    }
}
