package dev.glasslab.avr;

import org.jspecify.annotations.Nullable;

/** What has changed the drive of a chip's pins. */
public sealed interface Cause {
    /**
     * A write to an I/O register.
     *
     * @param pc the byte address of the instruction
     */
    record Write(int pc, int address, int before, int value) {}

    /** The stack starts above the stack pointer, and the return addresses in it lead to the callers. */
    record Instruction(Write write, byte[] stack) implements Cause {}

    /** Its set-up is the last write to the register that gives it the pin, or that gives it data to send. */
    record Peripheral(String name, @Nullable Write setUp) implements Cause {}

    /** A reset, which lets go of every pin. */
    record Reset() implements Cause {}
}
