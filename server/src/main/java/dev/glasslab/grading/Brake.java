package dev.glasslab.grading;

import java.util.function.Supplier;

/** Lets whoever asked for a grade slow down one that proves costly. It bears on when the grade comes, never on what it is. */
public final class Brake {
    private static final ThreadLocal<Runnable> OF_THREAD = ThreadLocal.withInitial(() -> () -> {});

    private Brake() {}

    /** While the work runs on this thread, the brake is called between slices of any costly scenario, after outer ones. */
    public static <T> T with(Runnable brake, Supplier<T> work) {
        Runnable outer = OF_THREAD.get();
        OF_THREAD.set(() -> {
            outer.run();
            brake.run();
        });
        try {
            return work.get();
        } finally {
            OF_THREAD.set(outer);
        }
    }

    static void apply() {
        OF_THREAD.get().run();
    }
}
