package dev.glasslab.avr;

import java.util.List;
import java.util.Set;

/**
 * What ends a run early. None of it changes what the chip does.
 *
 * @param addresses byte addresses of instructions to stop before
 * @param pins a set of pins, to stop after a change in the drive of any
 */
public record Traps(Set<Integer> addresses, List<Watchpoint> watchpoints, int pins) {
    public static final Traps NONE = new Traps(Set.of(), List.of(), 0);
}
