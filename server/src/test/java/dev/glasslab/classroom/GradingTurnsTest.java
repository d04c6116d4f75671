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
import dev.glasslab.toolchain.SourceFile;
import dev.glasslab.toolchain.Toolchain;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class GradingTurnsTest {
    private final Lesson lesson = Lessons.open("missing-inversion", 1);
    private final AtomicInteger rests = new AtomicInteger();
    private final AtomicBoolean over = new AtomicBoolean();
    private final GradingTurns turns = new GradingTurns(1, () -> {
        rests.incrementAndGet();
        if (over.get()) {
            throw new CancellationException();
        }
        return 0.1;
    });

    private CompletableFuture<Grade> grade(Toolchain toolchain, List<SourceFile> files) {
        Build.Built built = (Build.Built) toolchain
                .build(
                        "test",
                        files,
                        lesson.board().chip(),
                        lesson.board().clocking().hz())
                .join();
        CompletableFuture<Grade> grade = new CompletableFuture<>();
        new Thread(() -> {
                    try {
                        turns.take(() -> grade.complete(new Grader(toolchain).grade(lesson, built, Map.of())));
                    } catch (RuntimeException e) {
                        grade.completeExceptionally(e);
                    }
                })
                .start();
        return grade;
    }

    @Test
    void aGradingOfMegahertzPinsGivesUpTheOnlyTurnAndAnOrdinaryOneIsNeverSlowed() {
        try (Toolchain toolchain = Toolchain.unsandboxed()) {
            assertThat(grade(toolchain, lesson.solution().files()).join().passed())
                    .isTrue();
            assertThat(rests).hasValue(0);

            CompletableFuture<Grade> costly = grade(
                    toolchain,
                    Programs.of(List.of(
                            Bundled.path("firmware/benchmarks/toggle.c"), Bundled.path("firmware/benchmarks/mux.h"))));
            await().until(() -> rests.get() > 0);
            assertThat(grade(toolchain, lesson.solution().files()).join().passed())
                    .isTrue();
            assertThat(costly).isNotDone();

            over.set(true);
            await().until(costly::isCompletedExceptionally);
        }
    }
}
