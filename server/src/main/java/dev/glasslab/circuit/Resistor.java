package dev.glasslab.circuit;

import dev.glasslab.input.Quantity;
import dev.glasslab.input.YamlValue;

/** A resistor from a node, given by its index, to another or to a rail. */
public record Resistor(int from, int to, double ohms) {
    public static final int VCC = -1;
    public static final int GROUND = -2;
    public static final double LEAST_OHMS = 1;
    public static final double MOST_OHMS = 1e9;

    /** A resistance as board and lesson files write it. */
    public static double readOhms(YamlValue value) {
        return value.quantity(Quantity.OHMS, LEAST_OHMS, MOST_OHMS);
    }

    boolean endsAtRail() {
        return to < 0;
    }

    Resistor times(double factor) {
        return new Resistor(from, to, ohms * factor);
    }
}
