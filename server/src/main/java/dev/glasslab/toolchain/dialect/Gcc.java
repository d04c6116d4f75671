package dev.glasslab.toolchain.dialect;

import dev.glasslab.avr.Chip;
import dev.glasslab.toolchain.source.Language;
import java.util.ArrayList;
import java.util.List;

/** The avr-gcc commands for one chip and clock, with the options that all dialects share. */
public record Gcc(int majorVersion, Chip chip, long clockHz) {
    public static final List<String> SEPARATE_SECTIONS = List.of("-ffunction-sections", "-fdata-sections");
    public static final String DROP_UNUSED_SECTIONS = "-Wl,--gc-sections";

    /** The stage is {@code -c} for an object file, or {@code -S} for assembler. */
    public List<String> compile(String stage, Language language, String input, String output, Options options) {
        List<String> command = words("avr-gcc -mmcu=" + chip.name() + " -DF_CPU=" + clockHz + "UL -Os -gdwarf-2 -pipe"
                + " -Wall -Wno-unknown-pragmas -fmax-errors=20 -fno-diagnostics-show-caret");
        // Keeps the old names of the vectors, such as SIG_OVERFLOW0.
        command.add("-D__AVR_LIBC_DEPRECATED_ENABLE__");
        // Clearing its large hash tables is otherwise half of the assembler's time.
        command.add("-Wa,--reduce-memory-overheads");
        if (majorVersion >= 11) {
            command.add("-fdiagnostics-column-unit=byte");
        }
        if (majorVersion >= 12) {
            // Otherwise a register, at its low address, is taken for an offset from a null pointer.
            command.add("--param=min-pagesize=0");
        }
        if (language == Language.ASSEMBLER) {
            command.addAll(words("-x assembler-with-cpp"));
        } else if (language == Language.C) {
            // What GCC 5 lets pass, later versions should too.
            command.addAll(words("-x c -std=gnu11 -fcommon" + (majorVersion >= 14 ? " -fpermissive" : "")));
            command.addAll(options.c());
        } else {
            // avr-libc has no support for exceptions or for guarded statics.
            command.addAll(words("-x c++ -std=gnu++14 -fno-exceptions -fno-threadsafe-statics"));
            // Programs from before C++14 define only the operator delete that takes no size.
            command.add("-fno-sized-deallocation");
            command.addAll(options.cpp());
        }
        command.addAll(options.all());
        command.addAll(List.of(stage, input, "-o", output));
        return command;
    }

    /** The linker is given all the room there is. The ELF then tells how much a program needs, which its errors do not. */
    public List<String> link(List<String> objects, String output, Options options) {
        List<String> command = words("avr-gcc -mmcu=" + chip.name() + " -fno-use-linker-plugin -o " + output);
        command.add("-Wl,--defsym=__TEXT_REGION_LENGTH__=0x800000,--defsym=__DATA_REGION_LENGTH__=0xff00,"
                + "--defsym=__EEPROM_REGION_LENGTH__=0x10000");
        command.addAll(objects);
        command.addAll(options.link());
        return command;
    }

    private static List<String> words(String text) {
        return new ArrayList<>(List.of(text.split(" ")));
    }
}
