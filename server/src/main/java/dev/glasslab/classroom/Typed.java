package dev.glasslab.classroom;

import dev.glasslab.input.BadInputException;
import java.text.Normalizer;
import java.util.regex.Pattern;

/** Tidies what people type into fields, before it is stored. */
public final class Typed {
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    // Controls, halves of surrogate pairs, and the marks that hide or turn round the text after them.
    private static final Pattern UNSEEN =
            Pattern.compile("[\\p{Cc}\\p{Cs}\\x{200B}\\x{FEFF}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t]]");

    private Typed() {}

    /**
     * One line that is not blank.
     *
     * @param what starts a sentence: "A nickname"
     */
    public static String line(String what, String typed, int mostCharacters) {
        String line = text(what, SPACES.matcher(typed).replaceAll(" "), mostCharacters);
        if (line.isEmpty()) {
            throw new BadInputException(what + " cannot be empty.");
        }
        return line;
    }

    /** Any number of lines, or nothing. */
    public static String text(String what, String typed, int mostCharacters) {
        String text = Normalizer.normalize(UNSEEN.matcher(typed).replaceAll(""), Normalizer.Form.NFC)
                .strip();
        if (text.codePointCount(0, text.length()) > mostCharacters) {
            throw new BadInputException(what + " has at most " + mostCharacters + " characters.");
        }
        return text;
    }
}
