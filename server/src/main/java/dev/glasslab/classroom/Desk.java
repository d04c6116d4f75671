package dev.glasslab.classroom;

import dev.glasslab.bench.LiveBench;
import dev.glasslab.grading.Evidence;
import dev.glasslab.grading.Grade;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.toolchain.Build;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A bench, and the papers that lie beside it: the lesson that it was opened for, and how its checks stand. */
public final class Desk {
    private final LiveBench bench;
    private final @Nullable Lesson lesson;
    private final AtomicBoolean checking = new AtomicBoolean();
    private volatile @Nullable Grade grade;

    public Desk(LiveBench bench, @Nullable Lesson lesson) {
        this.bench = bench;
        this.lesson = lesson;
    }

    public LiveBench bench() {
        return bench;
    }

    public Optional<Lesson> lesson() {
        return Optional.ofNullable(lesson);
    }

    /** Every program reaches the bench this way. */
    public void load(Build.Built built) {
        bench.load(built.firmware());
    }

    /** Whether no other check was under way. */
    public boolean beginCheck() {
        return checking.compareAndSet(false, true);
    }

    public void endCheck() {
        checking.set(false);
    }

    public void file(Grade latest) {
        grade = latest;
    }

    /** What the named check recorded when it was last run. */
    public Optional<Evidence> evidence(String check) {
        return Optional.ofNullable(grade).stream()
                .flatMap(latest -> latest.checks().stream())
                .filter(result -> result.name().equals(check))
                .flatMap(result -> Optional.ofNullable(result.evidence()).stream())
                .findFirst();
    }
}
