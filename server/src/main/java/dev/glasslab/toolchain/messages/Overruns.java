package dev.glasslab.toolchain.messages;

import dev.glasslab.avr.Chip;
import dev.glasslab.input.Words;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.sandbox.Outcome;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells from the tools' last words which limit stopped them. */
final class Overruns {
    private static final String RUNAWAY = " Look for a macro, template or #include that expands without end.";

    // The lines that quote the user's own text, which may say anything.
    private static final Pattern QUOTATION = Pattern.compile(":\\d+: (error|Error|warning|Warning|note):");

    private Overruns() {}

    static Optional<String> of(Outcome.Ending ending) {
        return switch (ending) {
            case OUT_OF_TIME ->
                Optional.of("The build was stopped at its time limit of " + Limits.BUILD_TIME.toSeconds() + " s.");
            case TOO_MUCH_OUTPUT ->
                Optional.of("The compiler was stopped at its limit of " + megabytes(Limits.MESSAGE_BYTES)
                        + " of messages. Look for a mistake that repeats thousands of times.");
            case SUCCEEDED, FAILED -> Optional.empty();
        };
    }

    static Optional<String> in(List<String> lines, Chip chip) {
        return lines.stream()
                .filter(line -> !QUOTATION.matcher(line).find())
                .flatMap(line -> in(line.toLowerCase(Locale.ROOT), chip).stream())
                .findFirst();
    }

    private static Optional<String> in(String line, Chip chip) {
        if (line.contains("cpu time limit exceeded")) {
            return Optional.of("The compiler was stopped at its time limit of " + Limits.PROCESSOR_TIME.toSeconds()
                    + " s for one file." + RUNAWAY);
        }
        if (line.contains("out of memory") || line.contains("memory exhausted") || line.contains("allocate memory")) {
            return Optional.of("The compiler was stopped at its memory limit of " + megabytes(Limits.MEMORY_BYTES) + "."
                    + RUNAWAY);
        }
        if (line.contains("file size limit exceeded") || line.contains("no space left")) {
            return Optional.of(Words.format(
                    "The compiler was stopped at its output limit of %s a file and %s in all. The %s has %,d bytes of flash.",
                    megabytes(Limits.OUTPUT_BYTES), megabytes(Limits.SCRATCH_BYTES), chip.title(), chip.flashBytes()));
        }
        if (line.contains("segmentation fault")
                || line.contains("killed (program")
                || line.contains("killed signal")
                || line.equals("killed")) {
            return Optional.of("The compiler crashed, probably at its limit of memory or stack. Look for code that is"
                    + " nested very deeply.");
        }
        return Optional.empty();
    }

    private static String megabytes(int bytes) {
        return (bytes >> 20) + " MB";
    }
}
