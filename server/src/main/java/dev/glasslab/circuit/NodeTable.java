package dev.glasslab.circuit;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Pins;
import dev.glasslab.input.Words;
import dev.glasslab.input.YamlValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The nodes of a board while its file is read: turns the names in it into indexes. */
final class NodeTable {
    private static final int MOST_NODES = 64;

    private final Chip chip;
    private final List<String> names = new ArrayList<>();
    private final Map<Integer, String> labels = new HashMap<>();
    private final int pinCount;

    NodeTable(Chip chip) {
        this.chip = chip;
        IntStream.range(0, Pins.COUNT)
                .filter(pin -> (chip.pins() >>> pin & 1) != 0)
                .forEach(pin -> names.add(Pins.name(pin)));
        pinCount = names.size();
    }

    int pin(YamlValue value) {
        String name = value.name().toUpperCase(Locale.ROOT);
        int index = names.subList(0, pinCount).indexOf(name);
        if (index >= 0) {
            return index;
        }
        if (name.equals(Pins.name(chip.resetPin()))) {
            throw value.fault(name + " is the " + chip.title() + "'s RESET pin, so firmware cannot drive it.");
        }
        throw value.fault("The " + chip.title() + " has no pin " + Words.quoted(value.name()) + ". Its pins are "
                + Words.list(names.subList(0, pinCount)) + ".");
    }

    /** An end of a resistor: a rail, a pin, or a node that its first mention makes. */
    int railOrNode(YamlValue value) {
        String name = value.name();
        if (name.equalsIgnoreCase("vcc")) {
            return Resistor.VCC;
        }
        if (isGround(name)) {
            return Resistor.GROUND;
        }
        if (looksLikePin(name)) {
            return pin(value);
        }
        return names.contains(name) ? names.indexOf(name) : add(name, value);
    }

    /** Makes the node on the far side of a pin's series resistor. */
    int behindSeries(int pin, YamlValue where) {
        String name = names.get(pin) + Node.BEHIND_SERIES;
        if (names.contains(name)) {
            throw where.fault(names.get(pin) + " has a series resistor already.");
        }
        return add(name, where);
    }

    /** Where the glass meets a name: behind the series resistor, if it is a pin that has one. */
    int terminal(YamlValue value) {
        String name = value.name();
        if (name.equalsIgnoreCase("vcc") || isGround(name)) {
            throw value.fault("The glass cannot be wired straight to a rail. Add a resistor such as {between: [tied, "
                    + name + "], ohms: 100}, and wire the glass to tied.");
        }
        int index = looksLikePin(name) ? pin(value) : names.indexOf(name);
        if (index < 0) {
            throw value.fault(Words.quoted(name) + " is neither a pin nor a node that a resistor names. "
                    + Words.suggestion(name, names));
        }
        int behind = names.indexOf(names.get(index) + Node.BEHIND_SERIES);
        return behind >= 0 ? behind : index;
    }

    /** The first label that a node is given stays. */
    void label(int node, String label) {
        labels.putIfAbsent(node, label);
    }

    List<Node> nodes() {
        return IntStream.range(0, names.size())
                .mapToObj(index -> new Node(
                        index,
                        names.get(index),
                        labels.getOrDefault(index, names.get(index)),
                        Pins.number(names.get(index)).orElse(-1)))
                .toList();
    }

    private int add(String name, YamlValue where) {
        if (names.size() == MOST_NODES) {
            throw where.fault("A board may have " + MOST_NODES + " nodes at most, the chip's pins included.");
        }
        names.add(name);
        return names.size() - 1;
    }

    private static boolean isGround(String name) {
        return name.equalsIgnoreCase("gnd") || name.equalsIgnoreCase("ground");
    }

    // So that a slip such as PD8, or PDO with a letter O, is an error and does not make a new node.
    private static boolean looksLikePin(String name) {
        return name.matches("(?i:P[A-L]\\d+)|P[A-D][OIl]");
    }
}
