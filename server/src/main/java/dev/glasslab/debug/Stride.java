package dev.glasslab.debug;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.avr.ChipState;
import dev.glasslab.avr.Position;
import dev.glasslab.bench.Goal;
import dev.glasslab.debug.code.Function;
import dev.glasslab.debug.code.Instruction;
import dev.glasslab.debug.code.Listing;
import dev.glasslab.debug.code.Place;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far one step goes, in either direction. */
public enum Stride {
    /** To the start of whichever of the program's lines comes next, in a call or an interrupt too. */
    LINE,
    /** Likewise, but past calls and interrupts. */
    OVER,
    INSTRUCTION,
    PIN,
    BREAKPOINT;

    /**
     * A program without lines is stepped by instruction.
     *
     * @param innerCalls how many of the inlined functions at the program counter have not yet been entered
     */
    Goal goal(@Nullable Listing listing, ChipState chip, int innerCalls) {
        if (this == PIN || this == BREAKPOINT) {
            return this == PIN ? new Goal.PinChange(-1) : new Goal.Break();
        }
        if (this == INSTRUCTION || listing == null || listing.places().isEmpty()) {
            return new Goal.Instruction(position -> true);
        }
        Position from = chip.position();
        Set<Integer> starts = listing.places().stream()
                .flatMap(place -> listing.starts(place).stream())
                .collect(toSet());
        // An empty loop would be its own next line for ever, and only an interrupt leads out of it.
        boolean idle = listing.at(from.pc()).filter(Instruction::idles).isPresent();
        if (idle) {
            starts.remove(from.pc());
        }
        return this == LINE || idle
                ? new Goal.Reach(starts, position -> true)
                : over(listing, chip, innerCalls, starts);
    }

    /** The stack pointer alone will not do, since a function moves it for its own variables and arguments. */
    private static Goal over(Listing listing, ChipState chip, int innerCalls, Set<Integer> starts) {
        Position from = chip.position();
        List<Instruction> frames = listing.frames(from.pc(), Moments.stack(chip));
        Set<Function> active =
                frames.stream().map(frame -> listing.function(frame.address())).collect(toSet());
        Set<Integer> own = new HashSet<>();
        Set<Integer> wanted = new HashSet<>();
        for (int address : starts) {
            Function function = listing.function(address);
            int depth = frames.stream()
                    .filter(frame -> listing.function(frame.address()).equals(function))
                    .findFirst()
                    .map(frame -> frame.places().size() - (frame.address() == from.pc() ? innerCalls : 0))
                    .orElse(1);
            List<Place> places = listing.at(address).map(Instruction::places).orElse(List.of());
            if (places.subList(Math.max(0, places.size() - Math.max(1, depth)), places.size()).stream()
                    .anyMatch(place -> listing.starts(place).contains(address))) {
                wanted.add(address);
            }
            if (active.contains(function)) {
                own.add(address);
            }
        }
        return new Goal.Reach(
                wanted,
                to -> to.interruptDepth() <= from.interruptDepth() && (own.contains(to.pc()) || to.sp() >= from.sp()));
    }
}
