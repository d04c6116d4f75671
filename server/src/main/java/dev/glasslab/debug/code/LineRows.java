package dev.glasslab.debug.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * DWARF's line table as readelf prints it, for putting addr2line right. The linker moves the rows of a function that it
 * drops to address 0, and addr2line 2.26 then gives that function's last line for the function before it.
 */
final class LineRows {
    private static final Pattern FILE = Pattern.compile("(?:CU: )?(.*?([^/\\\\]+)):(?:\\[\\+\\+])?");
    private static final Pattern ROW = Pattern.compile("(.+?) +(\\d{1,7}) +0x([0-9a-f]{1,6})(?: .*)?");

    /** The path with the line, and the same without the folder. */
    private record Row(String whole, String ending) {}

    private final NavigableMap<Integer, List<Row>> rows = new TreeMap<>();

    LineRows(String text) {
        Map<String, String> paths = new HashMap<>();
        for (String line : text.lines().toList()) {
            Matcher file = FILE.matcher(line);
            Matcher row = ROW.matcher(line);
            if (file.matches()) {
                paths.put(file.group(2), file.group(1));
            } else if (row.matches()) {
                String name = row.group(1);
                String number = ":" + row.group(2);
                rows.computeIfAbsent(Integer.parseInt(row.group(3), 16), address -> new ArrayList<>())
                        .add(new Row(paths.getOrDefault(name, name) + number, name + number));
            }
        }
    }

    /** @param claimed such as "/build/main.c:12" */
    String correct(int address, String claimed) {
        Map.Entry<Integer, List<Row>> entry = rows.floorEntry(address);
        if (entry == null
                || !claimed.matches(".*:[1-9]\\d*")
                || entry.getValue().stream().anyMatch(row -> claimed.endsWith(row.ending()))) {
            return claimed;
        }
        return entry.getValue().get(entry.getValue().size() - 1).whole();
    }
}
