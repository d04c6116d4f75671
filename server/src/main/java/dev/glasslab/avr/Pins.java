package dev.glasslab.avr;

import java.util.OptionalInt;

/**
 * Pin numbers, and the drive of all pins in one {@code long}.
 *
 * <p>Pins count from PA0 = 0 to PD7 = 31 on every chip, so a set of pins is an {@code int}. A drive holds the pins
 * that are outputs in its upper half, and those that are high or pulled up in its lower half.
 */
public final class Pins {
    public static final int COUNT = 32;

    /** What the chip does to one pin. The ordinal is twice the DDR bit plus the PORT bit. */
    public enum State {
        OPEN,
        PULL_UP,
        LOW,
        HIGH
    }

    private static final State[] STATES = State.values();

    private Pins() {}

    public static String name(int pin) {
        return "P" + (char) ('A' + pin / 8) + pin % 8;
    }

    public static OptionalInt number(String name) {
        return name.matches("P[A-D][0-7]")
                ? OptionalInt.of((name.charAt(1) - 'A') * 8 + name.charAt(2) - '0')
                : OptionalInt.empty();
    }

    public static long drive(int outputs, int high) {
        return (long) outputs << COUNT | Integer.toUnsignedLong(high);
    }

    /** The bits of a drive that belong to a set of pins. */
    public static long mask(int pins) {
        return drive(pins, pins);
    }

    /** The set of pins that two drives treat differently. */
    public static int changed(long drive, long other) {
        return (int) (drive ^ other) | (int) ((drive ^ other) >>> COUNT);
    }

    public static State state(long drive, int pin) {
        return STATES[(int) ((drive >>> (COUNT + pin) & 1) << 1 | (drive >>> pin & 1))];
    }
}
