package dev.glasslab.gdb;

import static dev.glasslab.avr.Firmware.DATA_BASE;
import static dev.glasslab.avr.Firmware.EEPROM_BASE;

import dev.glasslab.avr.ChipState;
import dev.glasslab.avr.Watchpoint;
import dev.glasslab.bench.Engine;
import dev.glasslab.bench.Stimulus;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A chip's registers and memories as avr-gdb numbers them. What it refuses is an {@link IllegalArgumentException}. */
final class Target {
    // After r0 to r31. The program counter has four bytes, and counts bytes.
    private static final int SREG = 32;
    private static final int SP = 33;
    private static final int PC = 34;
    private static final int SREG_ADDRESS = 0x5f;
    private static final int SP_ADDRESS = 0x5d;

    private final Engine engine;
    private final byte[] flash;

    Target(Engine engine) {
        this.engine = engine;
        byte[] program = engine.firmware().flash();
        flash = Arrays.copyOf(program, engine.board().chip().flashBytes());
        Arrays.fill(flash, Math.min(program.length, flash.length), flash.length, (byte) 0xff);
    }

    byte[] registers() {
        ChipState chip = engine.chip();
        return ByteBuffer.allocate(offset(PC + 1))
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(chip.data(), 0, SREG)
                .put(chip.data()[SREG_ADDRESS])
                .putShort((short) chip.position().sp())
                .putInt(chip.position().pc())
                .array();
    }

    byte[] register(int number) {
        require(number >= 0 && number <= PC);
        return Arrays.copyOfRange(registers(), offset(number), offset(number + 1));
    }

    void setRegisters(byte[] values) {
        require(values.length == offset(PC + 1));
        for (int number = 0; number <= PC; number++) {
            setRegister(number, Arrays.copyOfRange(values, offset(number), offset(number + 1)));
        }
    }

    void setRegister(int number, byte[] value) {
        byte[] before = register(number);
        require(value.length == before.length);
        if (Arrays.equals(value, before)) {
            return;
        }
        int address = number == SREG ? SREG_ADDRESS : number == SP ? SP_ADDRESS : number;
        engine.perform(
                number == PC
                        ? new Stimulus.Jump(
                                engine.tick(),
                                ByteBuffer.wrap(value)
                                        .order(ByteOrder.LITTLE_ENDIAN)
                                        .getInt())
                        : new Stimulus.DataWrite(engine.tick(), address, value));
    }

    private static int offset(int register) {
        return register <= SP ? register : register == PC ? SP + 2 : SP + 6;
    }

    /** Fewer bytes than were asked for, if the memory ends first. */
    byte[] read(int address, int count) {
        byte[] memory = memory(address);
        int from = address - base(address);
        require(from >= 0 && from < memory.length && count >= 0);
        return Arrays.copyOfRange(memory, from, from + Math.min(count, memory.length - from));
    }

    /** Flash takes only what it holds already, which lets GDB's {@code load} through. */
    void write(int address, byte[] bytes) {
        byte[] before = read(address, bytes.length);
        require(before.length == bytes.length);
        if (address >= EEPROM_BASE) {
            engine.perform(new Stimulus.EepromWrite(engine.tick(), address - EEPROM_BASE, bytes));
        } else if (address >= DATA_BASE) {
            engine.perform(new Stimulus.DataWrite(engine.tick(), address - DATA_BASE, bytes));
        } else {
            require(Arrays.equals(before, bytes));
        }
    }

    Watchpoint watchpoint(int address, int bytes, Watchpoint.Kind kind) {
        require(base(address) == DATA_BASE && bytes > 0 && read(address, bytes).length == bytes);
        return new Watchpoint(address - DATA_BASE, bytes, kind);
    }

    /** GDB takes the number in {@code break *0x1a} for a data address. */
    int codeAddress(int address) {
        int inFlash = address & ~DATA_BASE;
        require(inFlash >= 0 && inFlash < flash.length && inFlash % 2 == 0);
        return inFlash;
    }

    private byte[] memory(int address) {
        return address >= EEPROM_BASE
                ? engine.chip().eeprom()
                : address >= DATA_BASE ? engine.chip().data() : flash;
    }

    private static int base(int address) {
        return address >= EEPROM_BASE ? EEPROM_BASE : address >= DATA_BASE ? DATA_BASE : 0;
    }

    static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }
}
