package dev.glasslab.toolchain;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Daemons;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Shares a few workers between owners. A free worker serves the owner with the fewest builds running, and among those
 * the one served longest ago, so that nobody waits behind another's backlog.
 */
final class BuildQueue implements AutoCloseable {
    private static final String CLOSED = "The lab is shutting down.";

    private record Task<T>(
            long bytes, Supplier<T> work, Function<BadInputException, T> refusal, CompletableFuture<T> result) {
        void run() {
            result.complete(work.get());
        }

        void abandon() {
            result.complete(refusal.apply(new BadInputException(CLOSED)));
        }
    }

    private static final class Owner {
        final String name;
        final Queue<Task<?>> waiting = new ArrayDeque<>();
        int running;
        long lastTurn;

        Owner(String name, long lastTurn) {
            this.name = name;
            this.lastTurn = lastTurn;
        }
    }

    private final ExecutorService workers;
    private final Map<String, Owner> owners = new HashMap<>();
    private int waiting;
    private long waitingBytes;
    private long turns;

    BuildQueue(int workerCount) {
        workers = Executors.newFixedThreadPool(workerCount, Daemons.named("compiler"));
    }

    /** @throws BadInputException if the queue has no room for this owner */
    CompletableFuture<Build> submit(String name, long bytes, Supplier<Build> work) {
        return submit(name, bytes, work, Toolchain::refusal);
    }

    /** @param refusal the result for work that the queue's closing cuts short */
    synchronized <T> CompletableFuture<T> submit(
            String name, long bytes, Supplier<T> work, Function<BadInputException, T> refusal) {
        if (workers.isShutdown()) {
            throw new BadInputException(CLOSED);
        }
        if (waiting >= Limits.WAITING_BUILDS || waitingBytes + bytes > Limits.WAITING_BYTES) {
            throw new BadInputException(
                    "The compiler's queue is full, with " + waiting + " builds waiting. Try again in a moment.");
        }
        Owner owner = owners.computeIfAbsent(name, key -> new Owner(key, turns++));
        if (owner.waiting.size() >= Limits.WAITING_BUILDS_PER_OWNER) {
            throw new BadInputException("You have " + Limits.WAITING_BUILDS_PER_OWNER
                    + " builds waiting, which is the limit. Try again when they are done.");
        }
        Task<T> task = new Task<>(bytes, work, refusal, new CompletableFuture<>());
        owner.waiting.add(task);
        waiting++;
        waitingBytes += bytes;
        workers.execute(this::serveOne);
        return task.result();
    }

    synchronized int waiting() {
        return waiting;
    }

    private void serveOne() {
        Owner owner;
        Task<?> task;
        synchronized (this) {
            if (waiting == 0) {
                return;
            }
            owner = owners.values().stream()
                    .filter(candidate -> !candidate.waiting.isEmpty())
                    .min(Comparator.<Owner>comparingInt(candidate -> candidate.running)
                            .thenComparingLong(candidate -> candidate.lastTurn))
                    .orElseThrow();
            task = owner.waiting.remove();
            waiting--;
            waitingBytes -= task.bytes();
            owner.running++;
        }
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            if (workers.isShutdown()) {
                task.abandon();
            }
            task.result().completeExceptionally(e);
        } finally {
            finish(owner);
        }
    }

    private synchronized void finish(Owner owner) {
        owner.running--;
        owner.lastTurn = turns++;
        if (owner.running == 0 && owner.waiting.isEmpty()) {
            owners.remove(owner.name);
        }
    }

    /** Stops the builds that are running, and refuses those that wait. */
    @Override
    public void close() {
        Queue<Task<?>> abandoned = new ArrayDeque<>();
        synchronized (this) {
            workers.shutdownNow();
            for (Owner owner : owners.values()) {
                abandoned.addAll(owner.waiting);
                owner.waiting.clear();
            }
            waiting = 0;
        }
        abandoned.forEach(Task::abandon);
    }
}
