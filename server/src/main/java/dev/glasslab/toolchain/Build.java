package dev.glasslab.toolchain;

import dev.glasslab.avr.Firmware;
import java.util.List;

/** What became of a program. */
public sealed interface Build {
    List<Diagnostic> diagnostics();

    /**
     * Firmware that fits the chip.
     *
     * @param ramBytes its variables, without the stack
     * @param elf the linked file, with whatever DWARF it has; empty for a HEX file. Nobody changes the array.
     * @param sources the files that it was compiled from; none for an ELF or HEX file
     */
    record Built(
            Firmware firmware,
            int flashBytes,
            int ramBytes,
            List<Diagnostic> diagnostics,
            byte[] elf,
            List<SourceFile> sources)
            implements Build {
        public Built(Firmware firmware, int flashBytes, int ramBytes, List<Diagnostic> diagnostics) {
            this(firmware, flashBytes, ramBytes, diagnostics, new byte[0], List.of());
        }

        Built from(byte[] linked, List<SourceFile> files) {
            return new Built(firmware, flashBytes, ramBytes, diagnostics, linked, files);
        }
    }

    /** The program has a mistake. At least one diagnostic is an error. */
    record Failed(List<Diagnostic> diagnostics) implements Build {}

    /** The input was not taken: it passed a limit, it is no program, or the queue is full. */
    record Refused(List<Diagnostic> diagnostics) implements Build {}
}
