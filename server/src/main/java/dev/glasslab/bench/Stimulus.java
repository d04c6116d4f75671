package dev.glasslab.bench;

/** Something that is done to a bench from outside, between the first two instructions at or after its tick. */
public sealed interface Stimulus {
    long tick();

    /** One of the board's settings changes. */
    record Turn(long tick, String setting, double value) implements Stimulus {}

    /** Bytes arrive at the serial port. */
    record Typing(long tick, byte[] bytes) implements Stimulus {}
}
