package dev.glasslab.bench;

import dev.glasslab.avr.Position;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Where a step ends, unless one of the {@link Breaks} comes first. A search backwards replays forwards, so a predicate must
 * keep no state.
 */
public sealed interface Goal {
    /** Before any instruction at which the predicate holds. This gives up all the chip's shortcuts. */
    record Instruction(Predicate<Position> wanted) implements Goal {}

    /** Before an instruction at one of some byte addresses, if the predicate holds there. */
    record Reach(Set<Integer> addresses, Predicate<Position> wanted) implements Goal {}

    /** Just after the drive of any of a set of pins has changed. */
    record PinChange(int pins) implements Goal {}

    /** Nowhere but at a break. */
    record Break() implements Goal {}
}
