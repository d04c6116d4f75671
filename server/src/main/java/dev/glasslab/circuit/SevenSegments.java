package dev.glasslab.circuit;

import static java.util.Map.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads digits from their lit segments. */
public final class SevenSegments {
    static final List<String> PARTS = List.of("a", "b", "c", "d", "e", "f", "g", "dp");
    private static final List<String> STROKES = PARTS.subList(0, 7);
    private static final Pattern PLACE = Pattern.compile("[0-9 ]\\.?");

    // 6, 7 and 9 are each written with a tail and without one.
    private static final List<Map.Entry<String, String>> SHAPES = List.of(
            entry("", " "),
            entry("abcdef", "0"),
            entry("bc", "1"),
            entry("abdeg", "2"),
            entry("abcdg", "3"),
            entry("bcfg", "4"),
            entry("acdfg", "5"),
            entry("acdefg", "6"),
            entry("cdefg", "6"),
            entry("abc", "7"),
            entry("abcf", "7"),
            entry("abcdefg", "8"),
            entry("abcdfg", "9"),
            entry("abcfg", "9"));

    private static final Map<String, String> BY_SHAPE =
            SHAPES.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private SevenSegments() {}

    static String read(List<String> digits, Set<String> lit) {
        StringBuilder reading = new StringBuilder();
        for (String digit : digits) {
            StringBuilder shape = new StringBuilder();
            for (String stroke : STROKES) {
                shape.append(lit.contains(digit + stroke) ? stroke : "");
            }
            reading.append(BY_SHAPE.getOrDefault(shape.toString(), "?"));
            reading.append(lit.contains(digit + "dp") ? "." : "");
        }
        return reading.toString();
    }

    public static boolean isPartOf(List<String> digits, String segment) {
        return digits.stream()
                .anyMatch(digit -> segment.startsWith(digit) && PARTS.contains(segment.substring(digit.length())));
    }

    /** Whether a text is a reading of so many digits. */
    public static boolean isReading(String text, int digits) {
        List<String> places = places(text);
        return places.size() == digits && String.join("", places).equals(text);
    }

    /** The names of the fewest segments that would have to change for the digits to give a reading, left to right. */
    public static List<String> differences(List<String> digits, Set<String> lit, String reading) {
        List<String> places = places(reading);
        return IntStream.range(0, digits.size())
                .mapToObj(i -> differences(digits.get(i), lit, places.get(i)))
                .flatMap(Optional::stream)
                .flatMap(List::stream)
                .toList();
    }

    private static Optional<List<String>> differences(String digit, Set<String> lit, String place) {
        return SHAPES.stream()
                .filter(shape -> place.startsWith(shape.getValue()))
                .map(shape -> PARTS.stream()
                        .filter(part -> lit.contains(digit + part)
                                != (part.equals("dp")
                                        ? place.endsWith(".")
                                        : shape.getKey().contains(part)))
                        .map(part -> digit + part)
                        .toList())
                .min(Comparator.comparingInt(List::size));
    }

    private static List<String> places(String reading) {
        return PLACE.matcher(reading).results().map(MatchResult::group).toList();
    }
}
