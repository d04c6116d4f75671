package dev.glasslab.bench;

import dev.glasslab.avr.Cause;
import dev.glasslab.avr.Pins;

/** A change of the pins from one drive to another, both in the form of {@link Pins}. */
public record Edge(long tick, long before, long after, Cause cause) {
    /** The set of pins that changed. */
    public int pins() {
        return Pins.changed(before, after);
    }
}
