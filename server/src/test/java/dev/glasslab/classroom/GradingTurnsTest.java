package dev.glasslab.classroom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.glasslab.grading.Grade;
import dev.glasslab.grading.Grader;
import dev.glasslab.input.Bundled;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Programs;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Toolchain;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GradingTurnsTest {
    private final Lesson lesson = Lessons.open("missing-inversion", 1);
    private final AtomicInteger rests = new AtomicInteger();
    private final AtomicBoolean over = new AtomicBoolean();

    private double spareCores() {
        rests.incrementAndGet();
        if (over.get()) {
            throw new CancellationException();
        }
        return 0.01;
    }

    @Test
    void anOrdinaryGradingIsNeverSlowedAndGoesPastMoreFloodsThanCanGoOnAtOnce() {
        try (Toolchain toolchain = Toolchain.unsandboxed();
                GradingQueue queue = new GradingQueue(new Grader(toolchain), this::spareCores)) {
            Grader grader = new Grader(toolchain);
            Build.Built right =
                    (Build.Built) grader.build(lesson, lesson.solution().files());
            Build.Built flood = (Build.Built) grader.build(
                    lesson,
                    Programs.of(List.of(
                            Bundled.path("firmware/benchmarks/flood.c"), Bundled.path("firmware/benchmarks/mux.h"))));
            assertThat(queue.grade(lesson, right, Map.of()).join().passed()).isTrue();
            assertThat(rests).hasValue(0);

            List<CompletableFuture<Grade>> floods = Stream.generate(() -> queue.grade(lesson, flood, Map.of()))
                    .limit(GradingTurns.MOST_GOING_ON + GradingQueue.THREADS)
                    .toList();
            assertThat(queue.grade(lesson, right, Map.of()).join().passed()).isTrue();
            await().until(() -> rests.get() > 0);
            assertThat(floods).noneMatch(CompletableFuture::isDone);

            over.set(true);
            await().until(() -> floods.stream().allMatch(CompletableFuture::isCompletedExceptionally));
        }
    }

    @Test
    void whoeverWaitsForTheOnlyTurnGoesBetweenTwoStepsOfLongWork() {
        GradingTurns turns = new GradingTurns(1, this::spareCores);
        GradingTurns.Turn proof = turns.await();
        AtomicBoolean checked = new AtomicBoolean();
        Thread check = new Thread(() -> turns.await().run(() -> checked.getAndSet(true)));
        check.start();
        await().until(() -> check.getState() == Thread.State.WAITING);
        assertThat(checked).isFalse();

        proof.next();

        assertThat(checked).isTrue();
    }
}
