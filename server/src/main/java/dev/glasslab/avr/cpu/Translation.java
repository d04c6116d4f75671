package dev.glasslab.avr.cpu;

import dev.glasslab.avr.io.Clock;

/**
 * The superclass of translated code, with the helpers that it calls.
 *
 * <p>While it runs, the program counter, SREG, the carry and the count of cycles {@code left} live in local variables.
 */
abstract class Translation {
    /** Coming up for air this often lets waiting loops be surveyed, and the JVM swap in faster code. */
    private static final int LONGEST_RUN_CYCLES = 1 << 15;

    private static final int SHORT_RUN_MASK = 0x7f;

    // The translated code reads these by name.
    final Cpu cpu;
    final int[] registers;
    final byte[] data;
    final short[] credit;
    final Program program;

    private final TranslatedRegion region;
    private final Clock clock;
    private final Interpreter interpreter;
    private long horizon;

    record Parts(TranslatedRegion region, Cpu cpu, Program program, Interpreter interpreter, short[] credit) {}

    Translation(Parts parts) {
        region = parts.region;
        cpu = parts.cpu;
        program = parts.program;
        interpreter = parts.interpreter;
        credit = parts.credit;
        registers = cpu.registers;
        data = cpu.data;
        clock = cpu.clock;
    }

    /** Returns the address to go on from, complemented if that instruction needs the interpreter. */
    abstract int execute(int pc, int left, int sreg);

    /** @param neededCycles what the code may take before it first looks at the clock */
    final void run(int neededCycles) {
        int cycles = region.shortRunsLeft > 0 ? 1 + (region.shortRunsLeft-- & SHORT_RUN_MASK) : LONGEST_RUN_CYCLES;
        horizon = Math.min(clock.limit, clock.cycle + neededCycles + cycles);
        int pc = execute(cpu.pc, (int) (horizon - clock.cycle), cpu.sreg);
        if (pc >= 0) {
            cpu.pc = pc;
        } else {
            cpu.pc = ~pc;
            interpreter.runBlock();
        }
    }

    final void writeBack(int left, int sreg, int carry) {
        clock.cycle = horizon - left;
        cpu.sreg = (sreg & ~Alu.C) | carry;
    }

    /** Has one instruction interpreted, and returns the cycles that are then left. */
    final int interpret(int pc, int left, int sreg, int carry) {
        writeBack(left, sreg, carry);
        cpu.pc = pc;
        interpreter.step();
        horizon = Math.max(clock.cycle, Math.min(horizon, clock.limit));
        return (int) (horizon - clock.cycle);
    }
}
