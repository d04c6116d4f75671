package dev.glasslab.classroom;

import dev.glasslab.grading.Grade;
import dev.glasslab.grading.Grader;
import dev.glasslab.input.Daemons;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.toolchain.Build;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Grades on half the cores at most, so that a class pressing Check together leaves the live benches their time. */
public final class GradingQueue implements AutoCloseable {
    private static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private static final int WAITING = 256;

    private final ExecutorService graders = new ThreadPoolExecutor(
            THREADS, THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING), Daemons.named("grader"));

    private final Grader grader;

    GradingQueue(Grader grader) {
        this.grader = grader;
    }

    public CompletableFuture<Grade> grade(Lesson lesson, Build.Built build, Map<String, String> answers) {
        try {
            return CompletableFuture.supplyAsync(() -> grader.grade(lesson, build, answers), graders);
        } catch (RejectedExecutionException e) {
            return CompletableFuture.failedFuture(new RefusedException(
                    RefusedException.Why.BUSY, WAITING + " checks are waiting already. Try again in a minute."));
        }
    }

    @Override
    public void close() {
        graders.shutdownNow();
    }
}
