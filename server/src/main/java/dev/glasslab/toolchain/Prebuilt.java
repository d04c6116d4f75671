package dev.glasslab.toolchain;

import dev.glasslab.avr.Chip;
import dev.glasslab.input.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A program that comes as one ELF or Intel HEX file. */
final class Prebuilt {
    private static final int JMP = 0x940C;
    private static final int RJMP = 0xC000;
    private static final int RJMP_REACH_BYTES = 8192;
    private static final int VECTORS_TO_CHECK = 16;

    private Prebuilt() {}

    /** Empty where the files are sources. */
    static Optional<Build> read(List<SourceFile> files, Chip chip) {
        List<SourceFile> images =
                files.stream().filter(file -> isElf(file) || isHex(file)).toList();
        if (images.isEmpty()) {
            return Optional.empty();
        }
        SourceFile file = images.get(0);
        if (images.size() > 1) {
            throw new BadInputException(
                    file.name() + " and " + images.get(1).name() + " are each a whole program. Give only one.");
        }
        List<Diagnostic> warnings = new ArrayList<>();
        if (files.size() > 1) {
            String message = "This file is a whole program, so the others are not used.";
            warnings.add(new Diagnostic(file.name(), 0, 0, Diagnostic.Severity.WARNING, message));
        }
        if (isElf(file)) {
            return Optional.of(Elf.read(file, chip, Set.of()).finish(warnings).from(file.bytes(), List.of()));
        }
        Build.Built built = IntelHex.read(file, chip).finish(warnings);
        checkVectors(file.name(), built.firmware().flash(), chip);
        return Optional.of(built);
    }

    /** HEX does not name its chip, but a vector table is of RJMPs up to 8 KB of flash and of JMPs above. */
    private static void checkVectors(String file, byte[] flash, Chip chip) {
        ByteBuffer table =
                ByteBuffer.wrap(Arrays.copyOf(flash, 2 * VECTORS_TO_CHECK)).order(ByteOrder.LITTLE_ENDIAN);
        boolean hasJmp = chip.flashBytes() > RJMP_REACH_BYTES;
        boolean foreign = hasJmp
                ? IntStream.range(0, VECTORS_TO_CHECK).allMatch(word -> (table.getChar(2 * word) & 0xF000) == RJMP)
                : table.getChar(0) == JMP;
        if (foreign) {
            throw new BadInputException(
                    file,
                    0,
                    "Its vector table is that of a chip with " + (hasJmp ? "at most" : "more than")
                            + " 8 KB of flash, and the board has an " + chip.title() + ". Build it with -mmcu="
                            + chip.name() + ".");
        }
    }

    private static boolean isElf(SourceFile file) {
        return Elf.isElf(file.bytes()) || file.name().toLowerCase(Locale.ROOT).endsWith(".elf");
    }

    private static boolean isHex(SourceFile file) {
        return Stream.of(".hex", ".ihex", ".ihx").anyMatch(file.name().toLowerCase(Locale.ROOT)::endsWith);
    }
}
