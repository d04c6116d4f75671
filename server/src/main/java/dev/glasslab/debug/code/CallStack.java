package dev.glasslab.debug.code;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the callers of a function. The Arduino core and avr-libc have no frame information, so the stack is searched
 * for return addresses. Two bytes count as one only if a call stands before it that leads to the function in hand.
 */
final class CallStack {
    private static final int MOST_SEARCHED = 64;

    private final Listing listing;

    CallStack(Listing listing) {
        this.listing = listing;
    }

    /** The instruction at the program counter and then each call, as far as an interrupt or the start-up code. */
    List<Instruction> unwind(int pc, byte[] stack) {
        List<Instruction> frames = new ArrayList<>();
        listing.at(pc).ifPresent(frames::add);
        for (int at = 0; !frames.isEmpty() && at + 1 < stack.length; at++) {
            Function callee = listing.function(frames.get(frames.size() - 1).address());
            if (callee.handler()) {
                break;
            }
            // A call pushes the word address with its high byte on top.
            int returnAddress = 2 * (Byte.toUnsignedInt(stack[at]) << Byte.SIZE | Byte.toUnsignedInt(stack[at + 1]));
            Instruction call = listing.at(returnAddress - 1).orElse(null);
            if (call == null || !call.isCall() || call.end() != returnAddress) {
                continue;
            }
            Optional<List<Instruction>> jumps = call.target() < 0
                    ? Optional.of(List.of())
                    : jumps(listing.function(call.target()), callee, new HashSet<>());
            if (jumps.isPresent()) {
                frames.addAll(jumps.get());
                frames.add(call);
                at++;
            }
        }
        return frames;
    }

    /**
     * How one function reaches another with no call, last step first. GCC ends a function with a jump where its last
     * act is a call, and the stack then has no trace of it.
     */
    private Optional<List<Instruction>> jumps(Function from, Function to, Set<Function> seen) {
        if (from.equals(to)) {
            return Optional.of(new ArrayList<>());
        }
        if (seen.size() == MOST_SEARCHED || !seen.add(from)) {
            return Optional.empty();
        }
        for (Instruction exit : listing.exits(from)) {
            Optional<List<Instruction>> path =
                    jumps(listing.function(exit.jumps() ? exit.target() : exit.end()), to, seen);
            if (path.isPresent()) {
                path.get().add(exit);
                return path;
            }
        }
        return Optional.empty();
    }
}
