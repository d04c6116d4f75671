package dev.glasslab.avr.cpu;

import dev.glasslab.avr.Cause;
import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import dev.glasslab.avr.Position;
import dev.glasslab.avr.io.Bus;
import dev.glasslab.avr.io.Clock;
import dev.glasslab.avr.io.Interrupts;
import dev.glasslab.avr.io.Notices;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the program from one alarm to the next, taking interrupts and choosing among the shortcuts. */
public final class Core {
    /** The two instructions that command a peripheral directly. */
    public interface Controls {
        void sleep();

        void restartWatchdog();
    }

    private static final int INTERRUPT_ENTRY_CYCLES = 4;
    private static final int MOST_STACK_BYTES = 512;

    private final Clock clock;
    private final Interrupts interrupts;
    private final int vectorWords;
    private final Cpu cpu;
    private final int pcMask;
    private final transient Runner plain;
    private transient Runner runner;

    public Core(
            Chip chip,
            Firmware firmware,
            Bus bus,
            Interrupts interrupts,
            Notices notices,
            Controls controls,
            Shortcuts shortcuts) {
        this.interrupts = interrupts;

        clock = bus.clock();
        vectorWords = chip.has(Chip.Feature.LONG_JUMPS) ? 2 : 1;
        Program program = new Program(chip, firmware);
        cpu = new Cpu(bus, interrupts, new Faults(chip, program, interrupts, notices), firmware.dataEnd());
        pcMask = program.pcMask;
        Repertoire repertoire =
                shortcuts == Shortcuts.WORTHWHILE ? Repertoire.of(chip, firmware, cpu) : new Repertoire();
        plain = new Runner(cpu, program, controls, shortcuts, repertoire);
        runner = plain;
    }

    public void reset() {
        cpu.reset();
    }

    /** From now on {@link #runUntil} gets no further than any of these byte addresses. */
    public void stopAt(Set<Integer> addresses) {
        runner = plain.stoppingAt(addresses);
    }

    public boolean halted() {
        return cpu.halted;
    }

    /** Runs at least one instruction or interrupt entry, and stops once the cycle is reached or anything needs care. */
    public void runUntil(long endCycle) {
        clock.limit = endCycle;
        if (!isInterruptAsking()) {
            runner.run();
        } else {
            step(runner);
        }
    }

    /** Runs one interrupt entry or one instruction, even if that is at a trap. */
    public void step() {
        step(plain);
    }

    private void step(Runner by) {
        cpu.tripwires.instructionBegins();
        if (isInterruptNext()) {
            enterInterrupt();
        } else {
            by.interpreter.step();
        }
    }

    private boolean isInterruptAsking() {
        return interrupts.anyPending() && (cpu.sreg & Alu.I) != 0;
    }

    public boolean isInterruptNext() {
        return isInterruptAsking() && clock.cycle != cpu.shieldedCycle;
    }

    private void enterInterrupt() {
        int vector = interrupts.acknowledge();
        clock.cycle += INTERRUPT_ENTRY_CYCLES;
        cpu.sreg &= ~Alu.I;
        cpu.interruptDepth++;
        cpu.pushAddress(cpu.pc);
        cpu.pc = vector * vectorWords;
        cpu.faults.checkHandler(vector, cpu.pc);
    }

    public void clockMoved() {
        plain.clockMoved();
    }

    public Position position() {
        return new Position(2 * cpu.pc, cpu.sp, cpu.interruptDepth);
    }

    public int lowestStack() {
        return cpu.lowestStack;
    }

    /** A copy of the data memory, with the CPU's own registers in it. */
    public byte[] data() {
        byte[] data = cpu.data.clone();
        for (int address = 0; address <= Cpu.SREG; address++) {
            data[address] = (byte) cpu.held(address);
        }
        return data;
    }

    /** As the program would. A halted chip's peripherals are left as they are. */
    public void store(int address, int value) {
        if (!cpu.halted || !cpu.isIo(address)) {
            cpu.store(address, value);
        }
    }

    public void jump(int byteAddress) {
        cpu.pc = (byteAddress / 2) & pcMask;
    }

    /** Null unless an instruction is writing to an I/O register just now. */
    public @Nullable Cause instructionUnderWay() {
        Cause.Write write = cpu.writes.underWay();
        if (write == null) {
            return null;
        }
        int from = Math.min(cpu.sp + 1, cpu.data.length);
        return new Cause.Instruction(
                write, Arrays.copyOfRange(cpu.data, from, Math.min(from + MOST_STACK_BYTES, cpu.data.length)));
    }

    public Cause.@Nullable Write lastWrite(int address) {
        return cpu.writes.last(address);
    }
}
