package dev.glasslab.avr.peripheral;

import static dev.glasslab.avr.Clocking.CRYSTAL_HZ;

import dev.glasslab.avr.Clocking;
import dev.glasslab.avr.io.Clock;
import dev.glasslab.avr.io.Timebase;

/** What feeds Timer2: the system clock, or the watch crystal. Its count runs on unbroken when the source changes. */
final class Timer2Clock implements Timebase {
    private final Clock clock;
    private final long hz;
    private boolean fromCrystal;
    private long offset;

    Timer2Clock(Clock clock, Clocking clocking) {
        this.clock = clock;
        hz = clocking.hz();
    }

    void useCrystal(boolean crystal) {
        long count = now();
        fromCrystal = crystal;
        offset += count - now();
    }

    // Whole seconds and the rest are scaled apart, so that no run is long enough to overflow.

    @Override
    public long now() {
        if (!fromCrystal) {
            return offset + clock.cycle;
        }
        long tick = clock.tick();
        return offset + tick / hz * CRYSTAL_HZ + tick % hz * CRYSTAL_HZ / hz;
    }

    @Override
    public long cycleAt(long time) {
        long pulse = time - offset;
        if (!fromCrystal) {
            return pulse;
        }
        long tick = pulse / CRYSTAL_HZ * hz + (pulse % CRYSTAL_HZ * hz + CRYSTAL_HZ - 1) / CRYSTAL_HZ;
        return clock.ticks().cycleAt(tick);
    }
}
