package dev.glasslab.bench;

import dev.glasslab.avr.Watchpoint;
import dev.glasslab.circuit.Segment;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What pauses a bench.
 *
 * @param addresses byte addresses of instructions to pause before
 * @param pins a set of pins, to pause after a change in the drive of any
 */
public record Breaks(
        Set<Integer> addresses,
        List<Watchpoint> watchpoints,
        int pins,
        @Nullable Dc dc) {
    public static final Breaks NONE = new Breaks(Set.of(), List.of(), 0, null);

    public Breaks {
        addresses = Set.copyOf(addresses);
        watchpoints = List.copyOf(watchpoints);
    }

    /**
     * The meter's DC passing a limit, of either sign.
     *
     * @param segment null for any
     */
    public record Dc(@Nullable Segment segment, double limitVolts) {}
}
