package dev.glasslab.toolchain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.avr.Chip;
import dev.glasslab.avr.Chips;
import dev.glasslab.fuzz.Fuzz;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.input.Bundled;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An uploaded ELF or Intel HEX file, on a chip of each family. */
public final class PrebuiltFuzz implements Target {
    private static final List<Chip> CHIPS = Stream.of("atmega48", "atmega328p", "attiny2313")
            .map(name -> Chips.named(name).orElseThrow())
            .toList();
    private static final String PROGRAM = """
            #include <avr/eeprom.h>
            char saved EEMEM = 1, given = 2, cleared;
            int main(void) { return eeprom_read_byte((void *) &saved) + given + cleared; }
            """;

    private static final Pattern RECORD = Pattern.compile(":((?:\\p{XDigit}{2}){1,260})\\p{XDigit}{2}");

    private final boolean hex;

    private PrebuiltFuzz(boolean hex) {
        this.hex = hex;
    }

    public static Target elf() {
        return new PrebuiltFuzz(false);
    }

    public static Target hex() {
        return new PrebuiltFuzz(true);
    }

    @Override
    public Stream<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        byte[] lesson = Samples.bytes(Bundled.path("lessons/missing-inversion/solution/main.c"));
        try (Toolchain toolchain = Toolchain.unsandboxed()) {
            for (Chip chip : CHIPS) {
                for (byte[] source : List.of(PROGRAM.getBytes(UTF_8), lesson)) {
                    List<SourceFile> files = List.of(new SourceFile("main.c", source));
                    if (toolchain.build("", files, chip, 1_000_000).join() instanceof Build.Built built) {
                        seeds.add(hex ? IntelHex.write(built.firmware()).getBytes(UTF_8) : built.elf());
                    }
                }
            }
        }
        return seeds.stream();
    }

    @Override
    public void read(byte[] input) {
        List<SourceFile> files =
                List.of(hex ? new SourceFile("a.hex", withRightSums(input)) : new SourceFile("a.elf", input));
        for (Chip chip : CHIPS) {
            Fuzz.unlessRefused(() -> Prebuilt.read(files, chip));
        }
        if (hex) {
            Prebuilt.read(List.of(new SourceFile("a.hex", input)), CHIPS.get(0));
        }
    }

    /** A random change to a record hardly ever gets past its checksum. */
    private static byte[] withRightSums(byte[] input) {
        return RECORD.matcher(new String(input, ISO_8859_1))
                .replaceAll(record -> {
                    int sum = 0;
                    for (byte each : HexFormat.of().parseHex(record.group(1))) {
                        sum -= each;
                    }
                    return ":" + record.group(1) + HexFormat.of().toHexDigits((byte) sum);
                })
                .getBytes(ISO_8859_1);
    }
}
