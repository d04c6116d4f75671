package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Pattern;

/** Turns a file as an editor saved it into plain text with the same lines, each ending in a line feed. */
public final class Text {
    // CR CR LF is a CRLF file that went through one more conversion.
    private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|\r");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Zs}&&[^ ]]");
    // Joiners carry meaning between Persian letters and inside emoji, so they go only beside ASCII.
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200B\\u200E\\u200F\\u2060\\uFEFF]"
            + "|(?<!\\P{ASCII})[\\u200C\\u200D]|[\\u200C\\u200D](?!\\P{ASCII})");
    private static final char CTRL_Z = 0x1A;

    private Text() {}

    /**
     * Reads UTF-8, UTF-16, UTF-32, Shift-JIS or Windows-1252. No-break spaces become spaces, and invisible characters go.
     *
     * @throws BadInputException if the file is not text
     */
    public static String decode(String fileName, byte[] bytes) {
        if (isPlain(bytes)) {
            return new String(bytes, ISO_8859_1);
        }
        String text = withoutPadding(characters(bytes));
        if (isBinary(text)) {
            throw new BadInputException(fileName, 0, "This is not a text file. Save it as plain text, in UTF-8.");
        }
        text = LINE_END.matcher(text).replaceAll("\n");
        int zero = text.indexOf(0);
        if (zero >= 0) {
            int line = (int) text.substring(0, zero + 1).lines().count();
            throw new BadInputException(
                    fileName, line, "This line has a zero byte, so this is not a text file, or a damaged one.");
        }
        text = ODD_SPACE.matcher(text).replaceAll(" ");
        return INVISIBLE.matcher(text).replaceAll("");
    }

    /** Whether a file is in a code page, which nothing in it names, so that {@link #decode} has to guess. */
    public static boolean isGuessed(byte[] bytes) {
        return new String(bytes, UTF_8).indexOf('\uFFFD') >= 0 && new String(bytes, ISO_8859_1).indexOf(0) < 0;
    }

    /** Most files are printable ASCII with line feeds, and need nothing done. */
    private static boolean isPlain(byte[] bytes) {
        for (byte each : bytes) {
            if (each < ' ' && each != '\n' && each != '\t') {
                return false;
            }
        }
        return true;
    }

    private static String characters(byte[] bytes) {
        String raw = new String(bytes, ISO_8859_1);
        if (raw.startsWith("\377\376\0\0") || raw.startsWith("\0\0\376\377")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (raw.startsWith("\377\376") || raw.startsWith("\376\377")) {
            return utf16(bytes, raw.charAt(0) == '\377');
        }
        raw = withoutPadding(raw);
        // In UTF-16 with no mark, every ASCII character has a zero byte, and always on the same side.
        int[] zeros = new int[2];
        for (int at = raw.indexOf(0); at >= 0; at = raw.indexOf(0, at + 1)) {
            zeros[at % 2]++;
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most * 20 > raw.length() && most > 4 * Math.min(zeros[0], zeros[1])) {
            return utf16(bytes, zeros[1] > zeros[0]);
        }
        return TextEncoding.decode(raw.startsWith("\357\273\277") ? raw.substring(3) : raw);
    }

    private static String utf16(byte[] bytes, boolean littleEndian) {
        return new String(bytes, 0, bytes.length & ~1, littleEndian ? UTF_16LE : UTF_16BE);
    }

    /** DOS editors end a file with Ctrl-Z, and some transfers pad it with zeros. */
    private static String withoutPadding(String text) {
        int end = text.length();
        for (int at = end - 1; at >= 0; at--) {
            char c = text.charAt(at);
            if (c == 0 || c == CTRL_Z) {
                end = at;
            } else if (c != '\r' && c != '\n') {
                break;
            }
        }
        return text.substring(0, end);
    }

    private static boolean isBinary(String text) {
        long controls =
                text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
        return controls > 2 + text.length() / 50;
    }
}
