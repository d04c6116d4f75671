package dev.glasslab.debug;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A line as the editor had it when it was given a breakpoint, where that is not as it was built. After a large change,
 * such as a pasted program, its text is the only sure way to find it in the next build.
 */
public record Typed(int line, String text) {
    static final int LONGEST_TEXT = 200;

    /** The nearest line that reads the same. */
    Optional<Integer> findIn(String source) {
        List<String> lines = source.lines().map(String::strip).toList();
        return IntStream.rangeClosed(1, lines.size())
                .filter(number -> text.length() < LONGEST_TEXT
                        ? lines.get(number - 1).equals(text)
                        : lines.get(number - 1).startsWith(text))
                .boxed()
                .min(Comparator.comparingLong(number -> Math.abs((long) number - line)));
    }
}
