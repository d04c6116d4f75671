package dev.glasslab.classroom;

import dev.glasslab.grading.Brake;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The turns at grading. Firmware that toggles pins at megahertz takes a thousand times as long as any other, so its grading
 * gives up its turn, and goes on beside the others in the time that the benches leave.
 */
public final class GradingTurns {
    /** Beyond this many, a costly grading keeps its turn, since each holds much memory. */
    public static final int MOST_ASIDE = 8;

    private static final long SPELL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_REST_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final Semaphore turns;
    private final Semaphore placesAside = new Semaphore(MOST_ASIDE);
    private final DoubleSupplier spareCores;

    /** Those that step aside go on at full speed. */
    public GradingTurns(int count) {
        this(count, () -> MOST_ASIDE);
    }

    GradingTurns(int count, DoubleSupplier spareCores) {
        // Fair, so that guests and the classes' submissions take turns, however many of either are waiting.
        turns = new Semaphore(count, true);
        this.spareCores = spareCores;
    }

    public <T> T take(Supplier<T> work) {
        turns.acquireUninterruptibly();
        Turn turn = new Turn();
        try {
            return Brake.with(turn::brake, work);
        } finally {
            (turn.aside ? placesAside : turns).release();
        }
    }

    private final class Turn {
        boolean aside;
        private long spellNanos;

        void brake() {
            if (!aside && placesAside.tryAcquire()) {
                aside = true;
                spellNanos = System.nanoTime();
                turns.release();
            }
            long ranNanos = System.nanoTime() - spellNanos;
            if (aside && ranNanos > SPELL_NANOS) {
                double share = spareCores.getAsDouble() / (MOST_ASIDE - placesAside.availablePermits());
                LockSupport.parkNanos(Math.min(LONGEST_REST_NANOS, (long) ((double) ranNanos * (1 / share - 1))));
                spellNanos = System.nanoTime();
            }
        }
    }
}
