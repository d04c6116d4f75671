package dev.glasslab.debug.code;

import dev.glasslab.avr.Chip;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what objdump prints, such as {@code 54: 02 d0 rcall .+4 ; 0x5a <main>}. */
final class Disassembly {
    private static final Pattern ROW =
            Pattern.compile(" *([0-9a-f]{1,4}):\t((?:[0-9a-f]{2} ){2,4}) *\t([.a-z]+)\t?([^;]*)(?:; *(.*))?");
    private static final Pattern RELATIVE = Pattern.compile("\\.([+-]\\d{1,5})");
    private static final Pattern ABSOLUTE = Pattern.compile("0|0x[0-9a-f]{1,6}");

    private Disassembly() {}

    static NavigableMap<Integer, Instruction> read(String text, LineTable lines, Chip chip) {
        NavigableMap<Integer, Instruction> instructions = new TreeMap<>();
        for (String line : text.lines().toList()) {
            Matcher row = ROW.matcher(line);
            if (row.matches()) {
                int address = Integer.parseInt(row.group(1), 16);
                String mnemonic = row.group(3);
                String operands = row.group(4).strip();
                instructions.put(
                        address,
                        new Instruction(
                                address,
                                row.group(2).length() / 3,
                                mnemonic.intern(),
                                operands,
                                target(address, mnemonic, operands, chip),
                                symbol(row.group(5) == null ? "" : row.group(5)),
                                lines.origins(address)));
            }
        }
        return instructions;
    }

    /** The program counter wraps round the flash, which is how RJMP reaches all of 8 KB. */
    private static int target(int address, String mnemonic, String operands, Chip chip) {
        Matcher relative = RELATIVE.matcher(operands);
        if (relative.matches()) {
            return Math.floorMod(address + 2 + Integer.parseInt(relative.group(1)), chip.flashBytes());
        }
        return List.of("jmp", "call").contains(mnemonic)
                        && ABSOLUTE.matcher(operands).matches()
                ? Integer.decode(operands)
                : -1;
    }

    private static String symbol(String remark) {
        int start = remark.indexOf('<');
        return start < 0 || !remark.endsWith(">") ? "" : remark.substring(start + 1, remark.length() - 1);
    }
}
