package dev.glasslab.avr.cpu;

import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A stretch of the program that is translated as one method, and what is known about its flow.
 *
 * <p>Translated code looks at the clock only where it is entered, at a jump backwards, and after an instruction that it
 * hands to the interpreter. There it goes on only if the longest way to the next such place ends before the limit.
 */
final class Region {
    private static final int ALL_FLAGS = 0xff;

    /** How an instruction is translated. */
    enum Handling {
        INLINE,
        /** Inline if its address turns out to be in RAM; if not, the translation is left before it. */
        GUARDED,
        /** By a call to the interpreter, since it involves a peripheral or the interrupt flag. */
        INTERPRETED,
        /** The translation is left before it. */
        EXIT
    }

    final int start;
    final int end;

    private final Program program;
    private final Cpu cpu;
    private final BitSet entries = new BitSet();
    private final BitSet reachable = new BitSet();
    private final int[] longestCycles;
    private final int[] flagsNeededBefore;

    /** @param arrivals where the interpreter has been seen to arrive by a jump, which covers computed ones */
    Region(Program program, Cpu cpu, int start, int end, BitSet arrivals) {
        this.program = program;
        this.cpu = cpu;
        this.start = start;
        this.end = end;
        findEntries(arrivals);
        reachable.or(entries);
        for (int pc = reachable.nextSetBit(0); pc >= 0; pc = reachable.nextSetBit(pc + 1)) {
            successors(pc).filter(this::contains).forEach(reachable::set);
        }
        longestCycles = new int[end - start];
        flagsNeededBefore = new int[end - start];
        for (int pc = end - 1; pc >= start; pc--) {
            longestCycles[pc - start] = findLongestCycles(pc);
            flagsNeededBefore[pc - start] = findFlagsNeededBefore(pc);
        }
    }

    /** The plain targets of forward branches are left out: each entry costs the JVM's compiler some freedom. */
    private void findEntries(BitSet arrivals) {
        BitSet needed = new BitSet();
        entries.or(arrivals);
        needed.set(start);
        for (int pc = 0; pc < program.words(); pc++) {
            Instruction in = program.at(pc);
            if (in.op().isCall() || in.op() == Op.SLEEP || pc == start - 1) {
                needed.set(in.next());
            }
            if (in.op().hasTarget()) {
                entries.clear(in.target());
                if (!contains(pc) || in.target() <= pc || in.op().isCall()) {
                    needed.set(in.target());
                }
            }
        }
        entries.or(needed);
        entries.clear(0, start);
        entries.clear(end, Math.max(end, entries.length()));
    }

    boolean contains(int pc) {
        return pc >= start && pc < end;
    }

    IntStream entries() {
        return entries.stream();
    }

    boolean isEntry(int pc) {
        return entries.get(pc);
    }

    IntStream reachable() {
        return reachable.stream();
    }

    /** The most cycles that can pass from here until the clock is looked at again. */
    int longestCycles(int pc) {
        return longestCycles[pc - start];
    }

    /** The bits of SREG that something may read after this instruction, before they are written again. */
    int flagsNeededAfter(int pc) {
        return successors(pc)
                .map(next -> runsOnUnchecked(pc, next) ? flagsNeededBefore[next - start] : ALL_FLAGS)
                .reduce((some, others) -> some | others)
                .orElse(ALL_FLAGS);
    }

    boolean runsOnUnchecked(int pc, int next) {
        return next > pc && next < end && handling(pc) != Handling.INTERPRETED;
    }

    Handling handling(int pc) {
        Instruction in = program.at(pc);
        boolean ofInterruptFlag = 1 << in.r() == Alu.I;
        return switch (in.op()) {
            case LDD, STD, LD_INC, ST_INC, LD_DEC, ST_DEC, PUSH, POP, RCALL, CALL, ICALL, RET -> Handling.GUARDED;
            case LDS, IN -> inlineIf(cpu.isPlain(in.k()) || (in.k() >= Cpu.SPL && in.k() <= Cpu.SREG));
            case STS, OUT -> inlineIf(cpu.isRam(in.k()));
            case SBIC, SBIS -> inlineIf(cpu.isPlain(in.k()));
            case BSET -> inlineIf(!ofInterruptFlag);
            case BCLR -> inlineIf(!ofInterruptFlag || !cpu.faults.isExit(pc));
            case SBI, CBI, SLEEP, WDR, BREAK, SPM -> Handling.INTERPRETED;
            case RETI, ILLEGAL, TRAP -> Handling.EXIT;
            default -> Handling.INLINE;
        };
    }

    private static Handling inlineIf(boolean condition) {
        return condition ? Handling.INLINE : Handling.INTERPRETED;
    }

    private IntStream successors(int pc) {
        Instruction in = program.at(pc);
        return IntStream.of(in.op().fallsThrough() ? in.next() : -1, in.op().hasTarget() ? in.target() : -1)
                .filter(next -> next >= 0);
    }

    private int findLongestCycles(int pc) {
        Instruction in = program.at(pc);
        int onwards = successors(pc)
                .filter(next -> runsOnUnchecked(pc, next))
                .map(this::longestCycles)
                .max()
                .orElse(0);
        return in.op().cycles + (in.op().isConditional() ? in.extraCyclesWhenTaken() : 0) + onwards;
    }

    private int findFlagsNeededBefore(int pc) {
        if (handling(pc) != Handling.INLINE) {
            return ALL_FLAGS;
        }
        Instruction in = program.at(pc);
        int after = flagsNeededAfter(pc);
        int read = switch (in.op()) {
            case ADC, ROR -> Alu.C;
            case SBC, SBCI, CPC -> Alu.C | (after & Alu.Z);
            case BRBS, BRBC -> 1 << in.r();
            case LDS, IN -> in.k() == Cpu.SREG ? ALL_FLAGS : 0;
            default -> 0;
        };
        return read | (after & ~in.op().flags);
    }
}
