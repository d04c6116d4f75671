package dev.glasslab.classroom;

import dev.glasslab.grading.Brake;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * The turns at grading, for guests, submissions and proofs alike. Firmware that toggles pins at megahertz takes a hundred
 * times as long as any other, so its grading gives up its turn, and goes on beside the others in the time that the benches
 * leave.
 */
public final class GradingTurns {
    /** Each that goes on comes to hold some 10 MB, and the rest wait for them. */
    static final int MOST_GOING_ON = 4;
    /** Each that waits holds a few MB. Beyond this many, a costly grading keeps its turn. */
    static final int MOST_ASIDE = 32;

    private static final long SPELL_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
    private static final long LONGEST_NAP_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private static final ThreadMXBean PROCESSOR = ManagementFactory.getThreadMXBean();

    private final Semaphore turns;
    private final Semaphore aside = new Semaphore(MOST_ASIDE);
    private final Semaphore goingOn = new Semaphore(MOST_GOING_ON, true);
    private final DoubleSupplier spareCores;

    public GradingTurns(int count, DoubleSupplier spareCores) {
        // Fair, and each line sends one to wait here, so no line is starved by a longer one.
        turns = new Semaphore(count, true);
        this.spareCores = spareCores;
    }

    public Turn await() {
        Turn turn = new Turn();
        turn.next();
        return turn;
    }

    private enum Standing {
        NONE,
        IN_TURN,
        ASIDE
    }

    /** For one thread at a time. */
    public final class Turn {
        private Standing standing = Standing.NONE;
        private long spellNanos;

        private Turn() {}

        /** Ends the turn afterwards. */
        public <T> T run(Supplier<T> work) {
            try {
                return Brake.with(this::brake, work);
            } finally {
                end();
            }
        }

        /** Lets those who are waiting go first, between two steps of long work. */
        public void next() {
            end();
            turns.acquireUninterruptibly();
            standing = Standing.IN_TURN;
        }

        public void end() {
            if (standing == Standing.IN_TURN) {
                turns.release();
            } else if (standing == Standing.ASIDE) {
                goingOn.release();
                aside.release();
            }
            standing = Standing.NONE;
        }

        private void brake() {
            if (standing == Standing.IN_TURN && aside.tryAcquire()) {
                end();
                goingOn.acquireUninterruptibly();
                standing = Standing.ASIDE;
                spellNanos = PROCESSOR.getCurrentThreadCpuTime();
            } else if (standing == Standing.ASIDE) {
                long ranNanos = PROCESSOR.getCurrentThreadCpuTime() - spellNanos;
                if (ranNanos > SPELL_NANOS) {
                    spellNanos += ranNanos;
                    rest(ranNanos);
                }
            }
        }

        // In naps, since the share may grow a hundredfold when a class leaves.
        private void rest(long ranNanos) {
            long start = System.nanoTime() - ranNanos;
            while (!Thread.currentThread().isInterrupted()) {
                double share = spareCores.getAsDouble() / (MOST_GOING_ON - goingOn.availablePermits());
                long leftNanos = start + (long) ((double) ranNanos / share) - System.nanoTime();
                if (leftNanos <= 0) {
                    return;
                }
                LockSupport.parkNanos(Math.min(LONGEST_NAP_NANOS, leftNanos));
            }
        }
    }
}
