package dev.glasslab.bench;

import org.jspecify.annotations.Nullable;

/** Finds the last moment before the present that meets a goal or a break, by replaying ever longer spans before it. */
final class Retrace implements Job {
    private static final int GROWTH = 8;
    private static final int MOST_SLICES = 1000;

    private final Timeline timeline;
    private final Breaks breaks;
    private final Goal goal;
    private final long originTick;
    private final long earliestTick;
    private long spanTicks;
    private long fromTick;
    private Excursion span;
    private Hunt.@Nullable Find last;

    Retrace(Timeline timeline, Breaks breaks, Goal goal, long mostTicks) {
        this.timeline = timeline;
        this.breaks = breaks;
        this.goal = goal;
        originTick = timeline.run.tick();
        earliestTick = Math.max(timeline.firstTick(), originTick - mostTicks);
        // Each span pays for the way from its snapshot, and with meters that way is long.
        spanTicks = breaks.dc() == null ? timeline.sliceTicks / GROWTH + 1 : timeline.sliceTicks * MOST_SLICES / GROWTH;
        fromTick = Math.max(earliestTick, originTick - spanTicks);
        span = new Excursion(timeline, fromTick, originTick, breaks.dc() != null, new Scan());
    }

    @Override
    public boolean work(long deadlineNanos) {
        while (span.work(deadlineNanos)) {
            if (last != null || fromTick == earliestTick) {
                return true;
            }
            long toTick = fromTick;
            spanTicks = Math.min(spanTicks * GROWTH, timeline.sliceTicks * MOST_SLICES);
            fromTick = Math.max(earliestTick, toTick - spanTicks);
            span = new Excursion(timeline, fromTick, toTick, breaks.dc() != null, new Scan());
            if (System.nanoTime() - deadlineNanos >= 0) {
                break;
            }
        }
        return false;
    }

    /** Once the work is done. */
    Hunt.Find found() {
        Reason none = earliestTick == timeline.firstTick() ? Reason.Plain.START_OF_HISTORY : Reason.Plain.GAVE_UP;
        return last == null ? new Hunt.Find(none, earliestTick) : last;
    }

    private final class Scan implements Excursion.Errand {
        private @Nullable Hunt hunt;

        @Override
        public void runUntil(Run run, long tick) {
            hunt = hunt == null ? new Hunt(run, breaks, goal, -1, false) : hunt;
            for (Hunt.Find find = hunt.runUntil(run, tick); find != null; find = hunt.runUntil(run, tick)) {
                last = find.backwardsTick() < originTick ? find : last;
            }
        }
    }
}
