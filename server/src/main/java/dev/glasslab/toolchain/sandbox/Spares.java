package dev.glasslab.toolchain.sandbox;

import dev.glasslab.input.Daemons;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sandboxes that are set up ahead of their jobs, so that a job does not wait for that. Each is taken only once. */
final class Spares {
    private static final int MOST = Math.min(4, Runtime.getRuntime().availableProcessors());

    // Linux ends a sandbox with the thread that started it, so this one never retires.
    private static final Executor MAKER = Executors.newSingleThreadExecutor(Daemons.named("sandbox-maker"));

    private final Supplier<Subprocess> start;
    private final Queue<Subprocess> ready = new ArrayDeque<>();
    private boolean closed;

    Spares(Supplier<Subprocess> start) {
        this.start = start;
    }

    Subprocess take() {
        Subprocess spare = poll();
        Subprocess taken = spare == null ? start.get() : spare;
        MAKER.execute(this::addOne);
        return taken;
    }

    synchronized void close() {
        closed = true;
        ready.forEach(Subprocess::dismiss);
        ready.clear();
    }

    private synchronized @Nullable Subprocess poll() {
        ready.removeIf(spare -> !spare.isAlive());
        return ready.poll();
    }

    private synchronized boolean hasRoom() {
        return !closed && ready.size() < MOST;
    }

    private void addOne() {
        if (hasRoom()) {
            try {
                keep(start.get());
            } catch (UncheckedIOException e) {
                // The next job starts its own, and reports the cause if that fails too.
            }
        }
    }

    private synchronized void keep(Subprocess spare) {
        if (closed) {
            spare.dismiss();
        } else {
            ready.add(spare);
        }
    }
}
