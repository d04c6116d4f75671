package dev.glasslab.toolchain.sandbox;

import dev.glasslab.input.Daemons;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Sandboxes that are set up ahead of their jobs, so that a job does not wait for that. Each is taken only once. A few are
 * replaced at once, and the rest of the stock only while no job runs, so a burst of jobs has the cores to itself.
 */
@SuppressWarnings("FutureReturnValueIgnored")
final class Spares {
    private static final int FEW = Math.min(4, Runtime.getRuntime().availableProcessors());
    /** Lets what a job was for, such as a grading, go first. */
    private static final long LULL_MILLIS = 100;

    // Linux ends a sandbox with the thread that started it, so this one never retires.
    private static final ScheduledExecutorService MAKER =
            Executors.newSingleThreadScheduledExecutor(Daemons.named("sandbox-maker"));

    private final Supplier<Subprocess> start;
    private final Queue<Subprocess> ready = new ArrayDeque<>();
    private int stock;
    private int running;
    private long taken;
    private boolean closed;

    Spares(Supplier<Subprocess> start) {
        this.start = start;
    }

    synchronized void keep(int count) {
        stock = count;
        restockSoon();
    }

    <T> T use(Function<Subprocess, T> job) {
        try {
            Subprocess spare = take();
            Subprocess sandbox = spare == null ? start.get() : spare;
            MAKER.execute(() -> addOne(FEW));
            return job.apply(sandbox);
        } finally {
            finished();
        }
    }

    synchronized void close() {
        closed = true;
        ready.forEach(Subprocess::dismiss);
        ready.clear();
    }

    private synchronized @Nullable Subprocess take() {
        running++;
        taken++;
        ready.removeIf(spare -> !spare.isAlive());
        return ready.poll();
    }

    private synchronized void finished() {
        if (--running == 0 && stock > 0) {
            restockSoon();
        }
    }

    private synchronized void restockSoon() {
        long takenBefore = taken;
        MAKER.schedule(() -> restock(takenBefore), LULL_MILLIS, TimeUnit.MILLISECONDS);
    }

    private void restock(long takenBefore) {
        while (addOne(stockUnlessTakenSince(takenBefore))) {
            // Each round adds one.
        }
    }

    private synchronized int stockUnlessTakenSince(long takenBefore) {
        return taken == takenBefore ? stock : 0;
    }

    private synchronized boolean lacks(int wanted) {
        return !closed && ready.size() < wanted;
    }

    private boolean addOne(int wanted) {
        if (!lacks(wanted)) {
            return false;
        }
        try {
            shelve(start.get());
            return true;
        } catch (UncheckedIOException e) {
            // The next job starts its own, and reports the cause if that fails too.
            return false;
        }
    }

    private synchronized void shelve(Subprocess spare) {
        if (closed) {
            spare.dismiss();
        } else {
            ready.add(spare);
        }
    }
}
