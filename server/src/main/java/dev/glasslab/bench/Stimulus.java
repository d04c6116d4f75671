package dev.glasslab.bench;

/** Something that is done to a bench from outside, between the first two instructions at or after its tick. */
public sealed interface Stimulus {
    long tick();

    /** One of the board's settings changes. */
    record Turn(long tick, String setting, double value) implements Stimulus {}

    /** Bytes arrive at the serial port. */
    record Typing(long tick, byte[] bytes) implements Stimulus {}

    /** The glass is swapped for one without stains. */
    record NewGlass(long tick) implements Stimulus {}

    /** A debugger stores bytes in data memory, as the program would. */
    record DataWrite(long tick, int address, byte[] bytes) implements Stimulus {}

    /** A debugger changes the EEPROM. */
    record EepromWrite(long tick, int address, byte[] bytes) implements Stimulus {}

    /** A debugger moves the program counter to a byte address. */
    record Jump(long tick, int address) implements Stimulus {}
}
