package dev.glasslab.avr;

/** Which of the {@link Traps} has ended a run. */
public sealed interface Hit {
    /** The instruction at one of the addresses is about to run. */
    record Arrival() implements Hit {}

    /** An instruction, which began at that tick, has just used the address. */
    record Access(Watchpoint watchpoint, int address, long startTick) implements Hit {}

    /** A set of pins has changed. */
    record Change(int pins) implements Hit {}
}
