package dev.glasslab.debug.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads what addr2line prints: an address, and then a function and a line for each level of inlining. */
final class LineTable {
    private static final Pattern ADDRESS = Pattern.compile("0x[0-9a-f]{8}");
    private static final Pattern LINE = Pattern.compile("(.*[/\\\\])?([^/\\\\]+):([1-9]\\d{0,6})(?: \\(discriminator \\d+\\))?");
    private static final Pattern LIBRARY_FOLDER =
            Pattern.compile("/(avr/include|gcc/avr|libgcc|avr-libc[^/]*|cores/arduino|hardware/arduino|hardware/avr)/");

    private record Level(String function, Optional<Place> place) {}

    private final Map<Integer, List<Level>> levels = new HashMap<>();
    private final Set<String> sources;

    /** @param sources the names of the program's files; where there are none, any file outside a library counts */
    LineTable(String text, Set<String> sources) {
        this.sources = sources;
        List<String> lines = text.lines().toList();
        List<Level> current = new ArrayList<>();
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (ADDRESS.matcher(line).matches()) {
                current = new ArrayList<>();
                levels.put(Integer.parseUnsignedInt(line.substring(2), 16), current);
            } else if (++at < lines.size()) {
                current.add(new Level(line, place(lines.get(at))));
            }
        }
    }

    List<Place> places(int address) {
        return List.copyOf(levels.getOrDefault(address, List.of()).stream()
                .flatMap(level -> level.place().stream())
                .toList());
    }

    /** Of a library's inlined functions, the one that the program itself calls. */
    String inlined(int address) {
        List<Level> chain = levels.getOrDefault(address, List.of());
        int own = 0;
        while (own < chain.size() && chain.get(own).place().isEmpty()) {
            own++;
        }
        return own == chain.size() || chain.size() == 1
                ? ""
                : Functions.withoutParameters(chain.get(Math.max(0, own - 1)).function());
    }

    /** The name that DWARF has for the function that is really there. Unlike its symbol, it is never mangled. */
    Optional<String> function(int address) {
        List<Level> chain = levels.getOrDefault(address, List.of());
        return chain.isEmpty()
                ? Optional.empty()
                : Optional.of(chain.get(chain.size() - 1).function());
    }

    private Optional<Place> place(String text) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return Optional.empty();
        }
        String folder = line.group(1) == null ? "" : line.group(1).replace('\\', '/');
        boolean own = !LIBRARY_FOLDER.matcher(folder).find() && (sources.isEmpty() || sources.contains(line.group(2)));
        return own ? Optional.of(new Place(line.group(2), Integer.parseInt(line.group(3)))) : Optional.empty();
    }
}
