package dev.glasslab.classroom;

import dev.glasslab.grading.Grade;
import dev.glasslab.grading.Grader;
import dev.glasslab.input.Daemons;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.toolchain.Build;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;

/** Grades on half the cores at most, so that a class pressing Check together leaves the live benches their time. */
public final class GradingQueue implements AutoCloseable {
    public static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private static final int WAITING = 256;

    private final ExecutorService line = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING), Daemons.named("grading-line"));
    private final Executor graders = Executors.newCachedThreadPool(Daemons.named("grader"));
    private final GradingTurns turns;
    private final Grader grader;

    public GradingQueue(Grader grader, DoubleSupplier spareCores) {
        turns = new GradingTurns(THREADS, spareCores);
        this.grader = grader;
    }

    /** For work that waits in a line of its own. */
    public GradingTurns turns() {
        return turns;
    }

    public CompletableFuture<Grade> grade(Lesson lesson, Build.Built build, Map<String, String> answers) {
        try {
            return CompletableFuture.supplyAsync(turns::await, line)
                    .thenApplyAsync(turn -> turn.run(() -> grader.grade(lesson, build, answers)), graders);
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(new RefusedException(
                    RefusedException.Why.BUSY, WAITING + " checks are waiting already. Try again in a minute."));
        }
    }

    @Override
    public void close() {
        line.shutdownNow();
    }
}
