package dev.glasslab.classroom;

import dev.glasslab.bench.Benches;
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
import java.util.function.Supplier;

/** Grades on half the cores at most, so that a class pressing Check together leaves the live benches their time. */
public final class GradingQueue implements AutoCloseable {
    public static final int THREADS = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    private static final int WAITING = 256;

    private final ExecutorService graders = new ThreadPoolExecutor(
            THREADS, THREADS, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(WAITING), Daemons.named("grader"));

    private final GradingTurns cores;
    private final Grader grader;

    public GradingQueue(Grader grader, Benches benches) {
        cores = new GradingTurns(THREADS, benches::spareCores);
        this.grader = grader;
    }

    public CompletableFuture<Grade> grade(Lesson lesson, Build.Built build, Map<String, String> answers) {
        return queue(() -> grader.grade(lesson, build, answers));
    }

    /** Other work of the size of one grade. It must not wait for this queue itself. */
    public CompletableFuture<Void> run(Runnable work) {
        return queue(() -> {
                    work.run();
                    return true;
                })
                .thenRun(() -> {});
    }

    /** On the calling thread, once one of grading's cores is free. */
    public Grade gradeHere(Lesson lesson, Build.Built build, Map<String, String> answers) {
        return cores.take(() -> grader.grade(lesson, build, answers));
    }

    private <T> CompletableFuture<T> queue(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(() -> cores.take(work), graders);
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
