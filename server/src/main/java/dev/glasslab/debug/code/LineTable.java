package dev.glasslab.debug.code;

import dev.glasslab.toolchain.Dump;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads what addr2line prints: an address, and then a function and a line for each level of inlining. */
final class LineTable {
    private static final Pattern ADDRESS = Pattern.compile("0x[0-9a-f]{8}");
    private static final Pattern LINE = Pattern.compile("(.*[/\\\\])?([^/\\\\]+):([1-9]\\d{0,6})");
    private static final Pattern LIBRARY_FOLDER =
            Pattern.compile("/(avr/include|gcc/avr|libgcc|avr-libc[^/]*|cores/arduino|hardware/arduino|hardware/avr)/");

    private final Map<Integer, List<Call>> levels = new HashMap<>();
    private final Set<String> sources;

    /** @param sources the names of the program's files; where there are none, any file outside a library counts */
    LineTable(Dump dump, Set<String> sources) {
        LineRows rows = new LineRows(dump.lineRows());
        int address = 0;
        this.sources = sources;
        List<String> lines = dump.lines().lines().toList();
        List<Call> current = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (ADDRESS.matcher(line).matches()) {
                current = new ArrayList<>();
                address = Integer.parseUnsignedInt(line.substring(2), 16);
                levels.put(address, current);
            } else if (++at < lines.size()) {
                String place = lines.get(at).replaceFirst(" \\(discriminator \\d+\\)$", "");
                current.add(new Call(
                        Functions.withoutParameters(line).intern(),
                        place(current.isEmpty() ? rows.correct(address, place) : place)));
            }
        }
    }

    /** Innermost first. Unlike symbols, their names are never mangled. */
    List<Call> origins(int address) {
        return List.copyOf(levels.getOrDefault(address, List.of()));
    }

    private @Nullable Place place(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return null;
        }
        String folder = line.group(1) == null ? "" : line.group(1).replace('\\', '/');
        boolean own = !LIBRARY_FOLDER.matcher(folder).find()
                && !line.group(2).startsWith(".")
                && (sources.isEmpty() || sources.contains(line.group(2)));
        return own ? new Place(line.group(2).intern(), Integer.parseInt(line.group(3))) : null;
    }
}
