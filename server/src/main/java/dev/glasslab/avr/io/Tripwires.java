package dev.glasslab.avr.io;

import dev.glasslab.avr.Hit;
import dev.glasslab.avr.Traps;
import dev.glasslab.avr.Watchpoint;
import org.jspecify.annotations.Nullable;

/** Hears what the CPU and the ports do, and ends the run at the first of the {@link Traps} that is met. */
public final class Tripwires {
    private final Clock clock;
    private Traps traps = Traps.NONE;
    private boolean watchesData;
    private long instructionTick;
    private @Nullable Hit hit;

    Tripwires(Clock clock) {
        this.clock = clock;
    }

    public void set(Traps next) {
        traps = next;
        watchesData = !next.watchpoints().isEmpty();
        hit = null;
    }

    public @Nullable Hit hit() {
        return hit;
    }

    public boolean watchesData() {
        return watchesData;
    }

    public void instructionBegins() {
        if (watchesData) {
            instructionTick = clock.tick();
        }
    }

    public void arrived() {
        trip(new Hit.Arrival());
    }

    public void accessed(int address, boolean write, boolean changes) {
        for (Watchpoint watchpoint : traps.watchpoints()) {
            boolean wanted = switch (watchpoint.kind()) {
                case READ -> !write;
                case WRITE -> write;
                case ACCESS -> true;
                case CHANGE -> changes;
            };
            if (wanted && watchpoint.covers(address)) {
                trip(new Hit.Access(watchpoint, address, instructionTick));
            }
        }
    }

    public void pinsChanged(int pins) {
        if ((pins & traps.pins()) != 0) {
            trip(new Hit.Change(pins & traps.pins()));
        }
    }

    private void trip(Hit cause) {
        hit = hit == null ? cause : hit;
        clock.limit = 0;
    }
}
