package dev.glasslab.input;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Pieces of messages to people. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_CHOICES = 16;

    private Words() {}

    /** Formats with a decimal point, whatever the machine's locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** A user's text in quotes, cut short and with nothing in it that a terminal would obey. */
    public static String quoted(String text) {
        String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + start.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** "a, b and c". */
    public static String list(Collection<String> items) {
        List<String> all = List.copyOf(items);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** The choice that a wrong word may be a slip for. */
    public static Optional<String> nearest(String wrong, Collection<String> choices) {
        LevenshteinDistance near = new LevenshteinDistance(Math.min(3, 1 + wrong.length() / 4));
        String lower = wrong.toLowerCase(Locale.ROOT);
        return choices.stream()
                .filter(choice -> near.apply(lower, choice.toLowerCase(Locale.ROOT)) >= 0)
                .min(Comparator.comparing(choice -> near.apply(lower, choice.toLowerCase(Locale.ROOT))))
                .or(() -> choices.stream()
                        .filter(choice -> startsAlike(lower, choice.toLowerCase(Locale.ROOT)))
                        .findFirst());
    }

    // As "frame" or "frameRateHz" for frameRate, and "lesson.yaml.txt" for lesson.yaml.
    private static boolean startsAlike(String one, String other) {
        return Math.min(one.length(), other.length()) >= 4 && (one.startsWith(other) || other.startsWith(one));
    }

    /** A sentence that offers the choice nearest to a wrong word, or else lists the choices. */
    public static String suggestion(String wrong, Collection<String> choices) {
        if (choices.isEmpty()) {
            return "There is none to choose from.";
        }
        return nearest(wrong, choices)
                .map(choice -> "Did you mean " + choice + "?")
                .orElseGet(() -> choices.size() > MOST_CHOICES
                        ? "The choices include " + list(List.copyOf(choices).subList(0, MOST_CHOICES)) + "."
                        : (choices.size() == 1 ? "The one choice is " : "The choices are ") + list(choices) + ".");
    }
}
