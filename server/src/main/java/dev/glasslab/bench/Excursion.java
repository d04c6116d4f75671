package dev.glasslab.bench;

import org.jspecify.annotations.Nullable;

/** A replay of part of the past, to find something out. Between its turns, the run is back exactly where it was. */
final class Excursion implements Job {
    /** What is done on the way. */
    interface Errand {
        /** The run has come to the first tick of interest. */
        default void begin(Run run) {}

        /** Takes the run further, at most to the first instruction boundary at or after the tick. */
        default void runUntil(Run run, long tick) {
            run.runUntil(tick);
        }

        default boolean isDone() {
            return false;
        }
    }

    private final Timeline timeline;
    private final Snapshot start;
    private final long fromTick;
    private final long toTick;
    private final boolean metered;
    private final Errand errand;
    private Run.@Nullable Bookmark away;
    private boolean begun;

    Excursion(Timeline timeline, long fromTick, long toTick, boolean metered, Errand errand) {
        this.timeline = timeline;
        this.fromTick = fromTick;
        this.toTick = toTick;
        this.metered = metered;
        this.errand = errand;
        long settlingTicks = metered ? timeline.run.bench.board().ticks(Meters.SETTLING_SECONDS) : 0;
        start = timeline.snapshotBefore(fromTick - settlingTicks);
    }

    @Override
    public boolean work(long deadlineNanos) {
        Run run = timeline.run;
        Run.Bookmark home = run.bookmark();
        try {
            setOut(run);
            boolean done;
            do {
                slice(run);
                done = run.tick() >= toTick || errand.isDone();
            } while (!done && System.nanoTime() - deadlineNanos < 0);
            away = done ? null : run.bookmark();
            return done;
        } finally {
            run.restore(home);
        }
    }

    private void setOut(Run run) {
        if (away != null) {
            run.restore(away);
            return;
        }
        run.restore(start);
        run.stopLooking();
        if (metered) {
            run.startMeters();
        }
        run.catchUp();
    }

    private void slice(Run run) {
        long sliceEnd = run.tick() + timeline.sliceTicks;
        if (run.tick() < fromTick) {
            run.runUntil(Math.min(fromTick, sliceEnd));
            return;
        }
        if (!begun) {
            begun = true;
            errand.begin(run);
        }
        errand.runUntil(run, Math.min(toTick, sliceEnd));
    }
}
