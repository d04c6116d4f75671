package dev.glasslab.classroom.people;

import dev.glasslab.classroom.Typed;
import dev.glasslab.input.BadInputException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** When two names, or two typings of a code, are the same. */
final class Names {
    // Format characters, variation selectors, and the letters that are drawn as nothing.
    private static final Pattern UNSEEN =
            Pattern.compile("[\\p{Cf}\\x{034F}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}\\x{115F}\\x{1160}\\x{2800}]");

    private Names() {}

    /** Alike for names that differ only in case, spacing or Unicode form. */
    static String key(String name) {
        // Down, up and down again brings ẞ, ß and ss together, and both sigmas.
        String folded = compatible(name)
                .toLowerCase(Locale.ROOT)
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT);
        return UNSEEN.matcher(compatible(folded))
                .replaceAll("")
                .replace('’', '\'')
                .replaceAll("\\s+", " ")
                .strip();
    }

    /** As {@link Typed#line}, and with something to see in it. */
    static String visible(String what, String typed, int mostCharacters) {
        String name = Typed.line(what, typed, mostCharacters);
        if (key(name).isEmpty()) {
            throw new BadInputException(what + " cannot be empty.");
        }
        return name;
    }

    /** A code as it is stored, whatever the case, the spaces and the dashes. */
    static String code(String typed) {
        return compatible(typed).toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    private static String compatible(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC);
    }
}
