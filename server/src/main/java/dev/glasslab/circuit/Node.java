package dev.glasslab.circuit;

/**
 * A point of a board that has a voltage.
 *
 * @param index its place in {@link Board#nodes()}
 * @param name a pin such as {@code PD0}, a name from the board file, or {@code PB0.glass} behind a series resistor
 * @param label what people call it, such as {@code COM1}; otherwise its name
 * @param pin its number in {@link dev.glasslab.avr.Pins}, or -1 if it is no pin of the chip
 */
public record Node(int index, String name, String label, int pin) {
    /** What follows a pin's name in that of the node behind its series resistor. */
    public static final String BEHIND_SERIES = ".glass";
}
