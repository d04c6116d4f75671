package dev.glasslab.grading;

import dev.glasslab.bench.Scene;
import dev.glasslab.circuit.Segment;
import dev.glasslab.circuit.Trace;

/**
 * What to put on the scope to see why a check failed.
 *
 * @param trace frozen, and ends where the failing stretch does
 * @param scene brings a bench to that same moment
 */
public record Evidence(Segment segment, Trace trace, double secondsPerDivision, Scene scene) {}
