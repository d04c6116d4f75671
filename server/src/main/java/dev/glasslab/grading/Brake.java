package dev.glasslab.grading;

import java.util.function.Supplier;

/** Lets whoever asked for a grade slow down one that proves costly. It bears on when the grade comes, never on what it is. */
public final class Brake {
    private static final ThreadLocal<Runnable> OF_THREAD = ThreadLocal.withInitial(() -> () -> {});

    private Brake() {}

    /** While the work runs on this thread, the brake is called between slices of any costly scenario. */
    public static <T> T with(Runnable brake, Supplier<T> work) {
        OF_THREAD.set(brake);
        try {
            return work.get();
        } finally {
            OF_THREAD.remove();
        }
    }

    static void apply() {
        OF_THREAD.get().run();
    }
}
