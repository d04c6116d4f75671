package dev.glasslab.classroom.rooms;

import dev.glasslab.input.BadInputException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Applies a change set of CodeMirror's, in its JSON form: a number keeps so many characters, and a list removes so many
 * and then inserts its lines. Both languages count UTF-16 units.
 */
final class Changes {
    private Changes() {}

    static String apply(List<Object> changes, String text) {
        StringBuilder result = new StringBuilder();
        int at = 0;
        for (Object part : changes) {
            if (part instanceof List<?> replacement && !replacement.isEmpty()) {
                at += length(replacement.get(0), text.length() - at);
                result.append(replacement.stream().skip(1).map(Changes::line).collect(Collectors.joining("\n")));
            } else {
                int kept = length(part, text.length() - at);
                result.append(text, at, at + kept);
                at += kept;
            }
        }
        if (at < text.length()) {
            throw misfit();
        }
        return result.toString();
    }

    private static int length(@Nullable Object part, int left) {
        if (part instanceof Integer length && length >= 0 && length <= left) {
            return length;
        }
        throw misfit();
    }

    private static String line(@Nullable Object part) {
        if (part instanceof String line && line.indexOf('\n') < 0 && line.indexOf('\r') < 0) {
            return line;
        }
        throw new BadInputException("What a change inserts is a list of lines, with no line break inside one.");
    }

    private static BadInputException misfit() {
        return new BadInputException("The changes do not add up to the length of the file.");
    }
}
