package dev.glasslab.avr;

/**
 * All that a debugger can see of a chip at one moment.
 *
 * @param data by address: the 32 registers, the I/O registers as a read would give them, and RAM
 * @param lowestStack the lowest address that the stack has reached since power-on; the end of the data while unused
 */
public record ChipState(
        Position position, byte[] data, byte[] eeprom, int lowestStack, boolean asleep, boolean halted) {}
