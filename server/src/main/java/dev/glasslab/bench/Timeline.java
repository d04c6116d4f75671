package dev.glasslab.bench;

import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Trace;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The recent past of a run: a snapshot for each second, and the inputs since the oldest. */
final class Timeline {
    private static final double KEPT_SECONDS = 10;
    private static final double SNAPSHOT_SECONDS = 1;

    /** Room for 350 turns of a knob a second. A flood beyond that shortens the past. */
    private static final long MOST_INPUT_BYTES = 640 * 1024;

    final Run run;
    final long sliceTicks;
    private final boolean instruments;

    /** The scope's memory is too large to save, so it is filled again by starting a replay this much earlier. */
    private final long leadInTicks;

    private final long snapshotTicks;
    private final long keptTicks;
    private final Deque<Checkpoint> checkpoints = new ArrayDeque<>();

    /** From just before the last seek's target, since one step backwards is often followed by another. */
    private @Nullable Checkpoint nearby;

    private long lastTick;

    private record Checkpoint(long tick, long inputBytes, Snapshot snapshot) {}

    Timeline(Run run, boolean instruments) {
        this.run = run;
        this.instruments = instruments;
        Board board = run.bench.board();
        sliceTicks = Math.max(1, board.ticks(Rig.TURN_SECONDS));
        leadInTicks = instruments ? board.ticks(Trace.SECONDS) : 0;
        snapshotTicks = board.ticks(SNAPSHOT_SECONDS);
        keptTicks = board.ticks(KEPT_SECONDS);
        if (instruments) {
            run.startInstruments();
        }
        checkpoints.add(checkpoint());
    }

    long firstTick() {
        long oldest = checkpoints.getFirst().tick;
        return oldest == 0 ? 0 : Math.min(oldest + leadInTicks, lastTick);
    }

    long lastTick() {
        return lastTick;
    }

    long clamp(long tick) {
        return Math.max(firstTick(), Math.min(tick, lastTick));
    }

    /** Takes note that the run has gone on. */
    void advanced() {
        if (run.tick() <= lastTick) {
            return;
        }
        lastTick = run.tick();
        if (lastTick - checkpoints.getLast().tick >= snapshotTicks) {
            checkpoints.add(checkpoint());
            nearby = null;
            long wantedTick = before(lastTick - keptTicks - leadInTicks).tick;
            checkpoints.removeIf(checkpoint -> checkpoint.tick < wantedTick);
        }
    }

    /** Whatever was to come after the present is forgotten. */
    void perform(Stimulus input) {
        long tick = run.tick();
        checkpoints.removeIf(checkpoint -> checkpoint.tick > tick);
        nearby = null;
        run.perform(input);
        lastTick = run.tick();
        while (run.tape().bytes - checkpoints.getFirst().inputBytes > MOST_INPUT_BYTES) {
            if (checkpoints.size() == 1) {
                checkpoints.add(checkpoint());
            }
            checkpoints.removeFirst();
        }
    }

    /** The latest from no later than a tick, or else the oldest. */
    Snapshot snapshotBefore(long tick) {
        return before(tick).snapshot;
    }

    private Checkpoint before(long tick) {
        Checkpoint best = checkpoints.getFirst();
        for (Checkpoint checkpoint : checkpoints) {
            best = checkpoint.tick <= tick ? checkpoint : best;
        }
        return nearby != null && nearby.tick <= tick && nearby.tick > best.tick ? nearby : best;
    }

    private Checkpoint checkpoint() {
        Snapshot earlier = checkpoints.isEmpty() ? null : checkpoints.getLast().snapshot;
        return new Checkpoint(run.tick(), run.tape().bytes, new Snapshot(run, earlier));
    }

    /** Takes the run to the first instruction boundary at or after a tick. */
    Job seek(long tick) {
        return new Job() {
            private boolean started;

            @Override
            public boolean work(long deadlineNanos) {
                if (!started) {
                    started = true;
                    goBackFor(tick);
                }
                do {
                    if (tick - run.tick() > 2 * sliceTicks && tick - run.tick() <= 3 * sliceTicks) {
                        nearby = checkpoint();
                    }
                    run.runUntil(Math.min(tick, run.tick() + sliceTicks));
                    advanced();
                } while (run.tick() < tick && System.nanoTime() - deadlineNanos < 0);
                return run.tick() >= tick;
            }
        };
    }

    private void goBackFor(long tick) {
        Checkpoint from = before(tick - leadInTicks);
        if (run.tick() < from.tick || run.tick() > tick) {
            run.restore(from.snapshot);
            run.catchUp();
            if (instruments) {
                run.startInstruments();
                run.catchUp();
            }
        }
    }
}
