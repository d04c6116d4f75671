package dev.glasslab.debug.code;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One instruction, as objdump spells it. Addresses count bytes.
 *
 * @param target where it jumps, branches or calls to, or -1
 * @param remark what objdump adds, such as the name of a variable
 * @param places its own line and then the lines that this is inlined into, without those of libraries
 * @param inlined the name of the innermost function that it was inlined from, or empty
 */
public record Instruction(
        int address,
        int bytes,
        String mnemonic,
        String operands,
        int target,
        String remark,
        List<Place> places,
        String inlined) {
    private static final Set<String> CALLS = Set.of("call", "rcall", "icall");
    private static final Set<String> DEAD_ENDS = Set.of("jmp", "rjmp", "ijmp", "ret", "reti");

    public @Nullable Place place() {
        return places.isEmpty() ? null : places.get(0);
    }

    int end() {
        return address + bytes;
    }

    /** GCC makes room on the stack with a call to the next instruction, which calls nothing. */
    boolean calls() {
        return CALLS.contains(mnemonic) && target != end();
    }

    boolean jumps() {
        return target >= 0 && target != end() && !calls();
    }

    /** Whether the next instruction can only be reached from elsewhere. */
    boolean isDeadEnd() {
        return DEAD_ENDS.contains(mnemonic) && target != end();
    }

    boolean skips() {
        return mnemonic.matches("sb[ri][cs]|cpse");
    }
}
