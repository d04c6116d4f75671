package dev.glasslab.bench;

import dev.glasslab.avr.Watchpoint;
import dev.glasslab.circuit.Segment;

/** What brought a {@link Pause} about. */
public sealed interface Reason {
    /** The reasons that need no details. */
    enum Plain implements Reason {
        ASKED,
        SOUGHT,
        /** A {@link Goal} was reached. */
        STEPPED,
        /** It was not, in the time allowed. */
        GAVE_UP,
        START_OF_HISTORY,
        /** It cannot be, since the chip has stopped for good. */
        HALTED,
        /** The bench was put at the moment of a {@link Scene}. */
        SCENE
    }

    /** The instruction at this byte address is about to run. */
    record Breakpoint(int address) implements Reason {}

    /** Going forwards, the last instruction used this data address. Going backwards, the next one will. */
    record Watch(Watchpoint watchpoint, int address) implements Reason {}

    /** A set of pins has just changed. */
    record Pin(int pins) implements Reason {}

    /** The meter has just read this DC. */
    record Dc(Segment segment, double volts) implements Reason {}
}
