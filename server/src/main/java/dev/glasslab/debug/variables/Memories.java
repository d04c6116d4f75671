package dev.glasslab.debug.variables;

import static dev.glasslab.avr.Firmware.DATA_BASE;
import static dev.glasslab.avr.Firmware.EEPROM_BASE;

/**
 * What a chip holds at one moment. Nobody changes the arrays.
 *
 * @param data the registers, the I/O registers and the RAM, from address 0
 */
public record Memories(byte[] flash, byte[] data, byte[] eeprom) {
    private static final int ERASED = 0xFF;

    /** What lies beyond an array reads as erased. */
    int read(int address) {
        byte[] memory = address >= EEPROM_BASE ? eeprom : address >= DATA_BASE ? data : flash;
        int offset = address - (address >= EEPROM_BASE ? EEPROM_BASE : address >= DATA_BASE ? DATA_BASE : 0);
        return offset >= 0 && offset < memory.length ? Byte.toUnsignedInt(memory[offset]) : ERASED;
    }
}
