package dev.glasslab.debug.variables;

/**
 * What a chip holds at one moment. Nobody changes the arrays.
 *
 * @param data the registers, the I/O registers and the RAM, from address 0
 */
public record Memories(byte[] flash, byte[] data, byte[] eeprom) {
    /** Where the GNU tools put the data space and the EEPROM, in one space with the flash. */
    static final int DATA = 0x800000;

    static final int EEPROM = 0x810000;

    private static final int ERASED = 0xFF;

    /** What lies beyond an array reads as erased. */
    int read(int address) {
        byte[] memory = address >= EEPROM ? eeprom : address >= DATA ? data : flash;
        int offset = address - (address >= EEPROM ? EEPROM : address >= DATA ? DATA : 0);
        return offset >= 0 && offset < memory.length ? Byte.toUnsignedInt(memory[offset]) : ERASED;
    }
}
