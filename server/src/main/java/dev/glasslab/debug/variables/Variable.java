package dev.glasslab.debug.variables;

import dev.glasslab.avr.Firmware;
import java.util.OptionalLong;

/**
 * A variable that lives as long as the program.
 *
 * @param function the one in which it is static, or empty
 * @param address as the linker has it, or {@link #NOWHERE} if the optimiser has removed the variable
 * @param constant its value, where the optimiser has put that into the code instead
 */
record Variable(String name, String function, Type type, int address, OptionalLong constant) {
    /** No variable lies on the reset vector, and this is also the address that the linker gives to those it drops. */
    static final int NOWHERE = 0;

    boolean contains(int other) {
        return address != NOWHERE && other >= address && other < address + type.bytes();
    }

    String memory() {
        if (address == NOWHERE) {
            return "";
        }
        return address >= Firmware.EEPROM_BASE ? "EEPROM" : address >= Firmware.DATA_BASE ? "RAM" : "flash";
    }
}
