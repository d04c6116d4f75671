package dev.glasslab.debug.code;

import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * One instruction, as objdump spells it. Addresses count bytes.
 *
 * @param target where it jumps, branches or calls to, or -1
 * @param remark what objdump adds, such as the name of a variable
 * @param origins the function that it is from, and then each that this was inlined into
 */
public record Instruction(
        int address, int bytes, String mnemonic, String operands, int target, String remark, List<Call> origins) {
    private static final Set<String> CALLS = Set.of("call", "rcall", "icall");
    private static final Set<String> DEAD_ENDS = Set.of("jmp", "rjmp", "ijmp", "ret", "reti");

    /** The lines of the program's own files that it is part of, innermost first. */
    public List<Place> places() {
        return origins.stream().map(Call::place).filter(Objects::nonNull).toList();
    }

    /** Whether it is an empty endless loop. */
    public boolean idles() {
        return target == address && isDeadEnd();
    }

    int end() {
        return address + bytes;
    }

    /** GCC makes room on the stack with a call to the next instruction, which calls nothing. */
    boolean isCall() {
        return CALLS.contains(mnemonic) && target != end();
    }

    boolean jumps() {
        return target >= 0 && target != end() && !isCall();
    }

    /** Whether the next instruction can only be reached from elsewhere. */
    boolean isDeadEnd() {
        return DEAD_ENDS.contains(mnemonic) && target != end();
    }

    boolean skips() {
        return mnemonic.matches("sb[ri][cs]|cpse");
    }
}
