package dev.glasslab.bench;

import dev.glasslab.avr.Pins;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Collects the changes of some pins between two ticks of a replay, each with its cause. */
final class EdgeFinder implements Excursion.Errand {
    /** An alarm's edge can fall within an instruction, so the replay starts well before the first tick. */
    static final long MARGIN_TICKS = 4096;

    private final long fromTick;
    private final long toTick;
    private final int pins;
    private final Predicate<Edge> wanted;
    private final int most;
    private final List<Edge> edges = new ArrayList<>();
    private long drive;

    EdgeFinder(long fromTick, long toTick, int pins, Predicate<Edge> wanted, int most) {
        this.fromTick = fromTick;
        this.toTick = toTick;
        this.pins = pins;
        this.wanted = wanted;
        this.most = most;
    }

    @Override
    public void begin(Run run) {
        drive = run.bench.circuit().drive();
        run.bench.circuit().listen((tick, next) -> {
            if (!isDone() && tick >= fromTick && tick <= toTick && (Pins.changed(drive, next) & pins) != 0) {
                Edge edge = new Edge(tick, drive, next, run.bench.mcu().cause());
                if (wanted.test(edge)) {
                    edges.add(edge);
                }
            }
            drive = next;
        });
    }

    @Override
    public boolean isDone() {
        return edges.size() >= most;
    }

    List<Edge> edges() {
        return edges;
    }
}
