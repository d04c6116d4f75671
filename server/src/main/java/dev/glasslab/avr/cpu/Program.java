package dev.glasslab.avr.cpu;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Firmware;
import dev.glasslab.avr.Firmware.Symbol;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The flash, decoded at every word since a jump may land on any. */
final class Program {
    private static final Instruction OUTSIDE = new Instruction(Op.ILLEGAL, 0, 0, 0, 0, 0);

    final int pcMask;

    private final byte[] flash;
    private final Instruction[] instructions;
    private final List<Symbol> symbols;

    Program(Chip chip, Firmware firmware) {
        pcMask = chip.flashBytes() / 2 - 1;
        flash = firmware.flash();
        symbols = firmware.symbols();
        instructions = new Instruction[(Math.min(flash.length, chip.flashBytes()) + 1) / 2];
        Arrays.setAll(instructions, new Decoder(chip, this::word)::decode);
    }

    private Program(Program plain, Set<Integer> trappedAddresses) {
        pcMask = plain.pcMask;
        flash = plain.flash;
        symbols = plain.symbols;
        instructions = plain.instructions.clone();
        for (int address : trappedAddresses) {
            int pc = address / 2;
            if (address >= 0 && address % 2 == 0 && pc < instructions.length) {
                instructions[pc] =
                        new Instruction(Op.TRAP, 0, 0, 0, plain.at(pc).next(), 0);
            }
        }
    }

    /** A copy that has {@link Op#TRAP} at some byte addresses. Read as data, its flash is the same. */
    Program withTraps(Set<Integer> addresses) {
        return new Program(this, addresses);
    }

    /** The length of the program, not of the flash. */
    int words() {
        return instructions.length;
    }

    Instruction at(int pc) {
        return pc < instructions.length ? instructions[pc] : OUTSIDE;
    }

    int byteAt(int address) {
        int wrapped = address & (2 * pcMask + 1);
        return wrapped < flash.length ? flash[wrapped] & 0xff : 0xff;
    }

    int word(int pc) {
        return byteAt(2 * pc) | byteAt(2 * pc + 1) << 8;
    }

    /** False only if the firmware has a symbol of this name, and has it somewhere else. */
    boolean mayBe(int pc, String name) {
        return symbols.stream().noneMatch(symbol -> symbol.name().equals(name) && symbol.address() != 2 * pc);
    }

    /** An address as listings show it, with its function where the firmware names one. */
    String describe(int pc) {
        String address = String.format("address 0x%04X", 2 * pc);
        return functionAt(2 * pc).map(name -> name + " (" + address + ")").orElse(address);
    }

    private Optional<String> functionAt(int address) {
        return symbols.stream()
                .filter(symbol -> symbol.address() <= address
                        && address < (symbol.size() == 0 ? flash.length : symbol.address() + symbol.size()))
                .max(Comparator.comparing((Symbol symbol) -> symbol.size() > 0).thenComparingInt(Symbol::address))
                .map(Symbol::name);
    }
}
