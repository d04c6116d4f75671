package dev.glasslab.bench;

import dev.glasslab.avr.Pins;
import java.util.function.Predicate;

/** Tells of each change of some pins between two ticks, with its cause, until the listener has had enough. */
final class EdgeFinder implements Excursion.Errand {
    /** An alarm's edge can fall within an instruction, so the replay starts well before the first tick. */
    static final long MARGIN_TICKS = 4096;

    private final long fromTick;
    private final long toTick;
    private final int pins;
    private final Predicate<Edge> wantsMore;
    private long drive;
    private boolean done;

    EdgeFinder(long fromTick, long toTick, int pins, Predicate<Edge> wantsMore) {
        this.fromTick = fromTick;
        this.toTick = toTick;
        this.pins = pins;
        this.wantsMore = wantsMore;
    }

    @Override
    public void begin(Run run) {
        drive = run.bench.circuit().drive();
        run.bench.circuit().listen((tick, next) -> {
            if (!done && tick >= fromTick && tick <= toTick && (Pins.changed(drive, next) & pins) != 0) {
                done = !wantsMore.test(
                        new Edge(tick, drive, next, run.bench.mcu().cause()));
            }
            drive = next;
        });
    }

    @Override
    public boolean isDone() {
        return done;
    }
}
