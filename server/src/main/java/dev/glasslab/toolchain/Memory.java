package dev.glasslab.toolchain;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import dev.glasslab.input.Words;

/** The chip's memories, which the GNU tools lay out in one address space. */
enum Memory {
    FLASH(0, "flash", ""),
    RAM(Firmware.DATA_BASE, "RAM for its variables", " Constant tables and strings can stay in flash, with PROGMEM."),
    EEPROM(Firmware.EEPROM_BASE, "EEPROM", "");

    /** Fuses, lock bits and the signature follow the EEPROM. */
    static final long FUSES = 0x820000;

    private final long base;
    private final String title;
    private final String advice;

    Memory(long base, String title, String advice) {
        this.base = base;
        this.title = title;
        this.advice = advice;
    }

    static Memory at(long address) {
        return address >= EEPROM.base ? EEPROM : address >= RAM.base ? RAM : FLASH;
    }

    /** The linker's address of the first byte. Registers come before the RAM. */
    long start(Chip chip) {
        return base + (this == RAM ? chip.ramStart() : 0);
    }

    int bytes(Chip chip) {
        return switch (this) {
            case FLASH -> chip.flashBytes();
            case RAM -> chip.ramBytes();
            case EEPROM -> chip.eepromBytes();
        };
    }

    /** The message for a program that needs more than the chip has. */
    String shortage(long neededBytes, Chip chip) {
        return Words.format(
                "The program needs %,d bytes of %s; the %s has %,d.%s",
                neededBytes, title, chip.title(), bytes(chip), advice);
    }
}
