package dev.glasslab.bench;

import dev.glasslab.avr.Firmware;
import dev.glasslab.circuit.Board;
import java.util.List;

/**
 * All that it takes to bring about one moment of a run again.
 *
 * @param board as it is set at power-on
 * @param inputs in order of time
 * @param seconds the moment, from power-on
 */
public record Scene(Board board, Firmware firmware, List<Stimulus> inputs, double seconds) {}
