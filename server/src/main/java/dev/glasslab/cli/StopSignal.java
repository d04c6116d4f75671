package dev.glasslab.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGTERM and Ctrl-C into a return from {@link #await}, and holds the process until this is closed. */
final class StopSignal implements AutoCloseable {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

    private final CountDownLatch asked = new CountDownLatch(1);
    private final CountDownLatch done = new CountDownLatch(1);

    void await() throws InterruptedException {
        Runtime.getRuntime().addShutdownHook(new Thread(this::hold, "stop"));
        asked.await();
    }

    private void hold() {
        asked.countDown();
        try {
            if (!done.await(LONGEST_STOP.toSeconds(), TimeUnit.SECONDS)) {
                System.err.println("glasslab: stopping took too long. What was acknowledged is saved all the same.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        done.countDown();
    }
}
