package dev.glasslab.lesson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Svg;
import java.util.Base64;
import java.util.Locale;

/** A lesson's pictures: SVG, PNG and JPEG, each known by its contents and not by its name. */
public final class Pictures {
    public static final int MOST_BYTES = 2 << 20;
    private static final String SVG = "image/svg+xml";

    private Pictures() {}

    /** Of a picture that a {@link Lesson} gave. */
    public static String mediaType(byte[] picture) {
        String start = new String(picture, 0, Math.min(8, picture.length), ISO_8859_1);
        return start.equals("\211PNG\r\n\032\n") ? "image/png" : start.startsWith("\377\330\377") ? "image/jpeg" : SVG;
    }

    /** The picture with nothing in it that could run or load, or a refusal if the file is none. */
    public static byte[] safe(String file, byte[] bytes) {
        if (!mediaType(bytes).equals(SVG)) {
            return bytes;
        }
        if (!file.toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new BadInputException(file, 0, "This is not an SVG, PNG or JPEG picture. Save it as one of those.");
        }
        return Svg.parse(file, bytes).markup().getBytes(UTF_8);
    }

    /** Other files may lie beside the pictures, such as the drawings that they were exported from. */
    static boolean isPicture(String file) {
        return file.matches("(?i).*\\.(svg|png|jpe?g|gif|webp|bmp|tiff?|heic)");
    }

    static String dataUri(byte[] picture) {
        return "data:" + mediaType(picture) + ";base64," + Base64.getEncoder().encodeToString(picture);
    }
}
