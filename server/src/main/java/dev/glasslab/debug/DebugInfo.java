package dev.glasslab.debug;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.avr.Chip;
import dev.glasslab.debug.code.Listing;
import dev.glasslab.debug.registers.Registers;
import dev.glasslab.debug.variables.Variables;
import dev.glasslab.input.Text;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Dump;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * All that is known of one program. It never changes, so benches can share it.
 *
 * @param sources the text of each file as it was built; none for an ELF or HEX file
 */
public record DebugInfo(Map<String, String> sources, Listing listing, Variables variables, Registers registers) {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\w$]+");

    static DebugInfo read(Build.Built built, Dump dump, Chip chip, Registers registers) {
        Map<String, String> sources = new LinkedHashMap<>();
        built.sources().forEach(file -> sources.put(file.name(), Text.decode(file.name(), file.bytes())));
        Listing listing = new Listing(dump, built.firmware(), sources.keySet(), chip);
        // Headers bring variables of their own, which the learner has never heard of.
        Set<String> words =
                sources.values().stream().flatMap(BETWEEN_WORDS::splitAsStream).collect(toSet());
        Variables variables = new Variables(dump, listing, name -> sources.isEmpty() || words.contains(name));
        return new DebugInfo(sources, listing, variables, registers);
    }
}
