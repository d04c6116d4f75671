package dev.glasslab.debug;

import dev.glasslab.input.BadInputException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An answer that the bench finds by running part of its past again. One is sought at a time, and while the question
 * changes only because the bench runs on, the bench gets several times as long to itself as the last answer took.
 */
final class Replay<T> {
    private static final int REST_PER_REPLAY = 8;
    private static final long SHORTEST_REST_NANOS = Duration.ofMillis(400).toNanos();
    private static final long LONGEST_REST_NANOS = Duration.ofSeconds(5).toNanos();

    private CompletableFuture<?> underWay = CompletableFuture.completedFuture("");
    private Object question = "";
    private long tick;
    private long restedNanos = System.nanoTime();
    private volatile @Nullable T answer;

    /**
     * The latest answer, if there is one yet. For the bench's thread.
     *
     * @param asked if it is not equal to the last, the answer is sought at once
     */
    @Nullable
    T poll(Object asked, long now, boolean paused, Supplier<CompletableFuture<T>> seek) {
        long startNanos = System.nanoTime();
        boolean other = !asked.equals(question);
        if (underWay.isDone() && (other || (now != tick && (paused || startNanos - restedNanos >= 0)))) {
            answer = other ? null : answer;
            try {
                underWay = seek.get().thenAccept(found -> {
                    long rest = REST_PER_REPLAY * (System.nanoTime() - startNanos);
                    restedNanos = System.nanoTime() + Math.max(SHORTEST_REST_NANOS, Math.min(rest, LONGEST_REST_NANOS));
                    answer = found;
                });
                question = asked;
                tick = now;
            } catch (BadInputException busy) {
                // Other viewers have the bench's replays in use. The next frame asks again.
            }
        }
        return asked.equals(question) ? answer : null;
    }
}
