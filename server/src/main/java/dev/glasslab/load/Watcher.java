package dev.glasslab.load;

import dev.glasslab.circuit.Segment;
import dev.glasslab.lesson.Lesson;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** A viewer of a bench, with the scope as the page sets it. It reads the head of each frame, to keep the bench's time. */
final class Watcher extends Channel {
    static final String A_FRAME = "a frame";

    private static final int FRAMES_PER_ACK = 10;
    private static final int HEAD_BYTES = 6;
    private static final int NEW_RUN = 1;
    private static final int RUNNING = 1;

    /** Since the viewer's meter was last reset. */
    record Reading(String board, double realTime, double bytesPerSecond) {}

    private final Lesson lesson;
    private final ByteBuffer head = ByteBuffer.allocate(HEAD_BYTES);
    private long frames;
    private int runs;
    private long runSeenNanos;
    private double chipSeconds = Double.NaN;
    private long lastFrameNanos;
    private long resetNanos;
    private double emulatedSeconds;
    private long bytes;
    private boolean hadToWait;

    Watcher(Client client, String bench, Lesson lesson) {
        super(client, bench + "/stream");
        this.lesson = lesson;
    }

    synchronized void awaitFrame() throws InterruptedException {
        await(A_FRAME, () -> frames > 0);
    }

    synchronized int runs() {
        return runs;
    }

    /** Gives the moment of the first frame of a later run than these. */
    synchronized long awaitRunAfter(int earlierRuns) throws InterruptedException {
        await("the program to start", () -> runs > earlierRuns);
        return runSeenNanos;
    }

    /** After a close. */
    synchronized void watchAgain() throws InterruptedException {
        int earlierRuns = runs;
        open();
        var unused = awaitRunAfter(earlierRuns);
    }

    synchronized void reset() {
        resetNanos = lastFrameNanos;
        emulatedSeconds = 0;
        bytes = 0;
    }

    /** The time since the last frame counts against the bench, so one that has fallen silent reads as slow. */
    synchronized Reading read() {
        double seconds = (System.nanoTime() - resetNanos) / 1e9;
        return new Reading(lesson.board().name(), emulatedSeconds / seconds, bytes / seconds);
    }

    /** Whether the server had no room for its bench at first. */
    synchronized boolean hadToWait() {
        return hadToWait;
    }

    @Override
    boolean isToldToWait(String why) {
        boolean told = runs == 0 && why.contains("too busy for another bench");
        hadToWait |= told;
        return told;
    }

    @Override
    void connected() {
        Segment probe = lesson.probe();
        frames = 0;
        chipSeconds = Double.NaN;
        send(Map.of(
                "type",
                "scope",
                "channels",
                List.of(probe.common().index(), probe.line().index(), -1, -1),
                "plus",
                1,
                "minus",
                0,
                "secondsPerDivision",
                0.005,
                "triggerTrace",
                0,
                "rising",
                true,
                "running",
                true,
                "delayDivisions",
                0));
    }

    @Override
    void heardBytes(ByteBuffer part, boolean first) {
        bytes += part.remaining();
        if (first) {
            head.clear();
        }
        while (head.hasRemaining() && part.hasRemaining()) {
            if (!head.put(part.get()).hasRemaining()) {
                frame((head.get(0) & NEW_RUN) != 0, head.get(1) == RUNNING, head.getFloat(2));
            }
        }
    }

    private void frame(boolean newRun, boolean running, double seconds) {
        lastFrameNanos = System.nanoTime();
        if (running && !Double.isNaN(chipSeconds)) {
            emulatedSeconds += newRun ? seconds : seconds - chipSeconds;
        }
        if (running && newRun) {
            runs++;
            runSeenNanos = lastFrameNanos;
        }
        chipSeconds = seconds;
        if (++frames % FRAMES_PER_ACK == 0) {
            send(Map.of("type", "ack", "frames", frames));
        }
    }
}
