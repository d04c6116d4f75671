package dev.glasslab.avr;

/**
 * Where a program stands, between two instructions.
 *
 * @param pc the byte address of the next instruction
 * @param interruptDepth how many handlers have been entered and not yet left by RETI
 */
public record Position(int pc, int sp, int interruptDepth) {}
