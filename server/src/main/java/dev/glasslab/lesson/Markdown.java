package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Words;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns a lesson's Markdown into HTML that is safe in a page: tags in the text stay text, and links cannot run code. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder()
            .extensions(EXTENSIONS)
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();
    private static final int MOST_SHOWN_BYTES = 8 << 20;
    private static final int MOST_MARKUP = 2 << 20;
    private static final int DEEPEST = 64;
    private static final String PREDICTION_MARK = "<p>[prediction]</p>";

    private final String lessonId;
    private final Map<String, byte[]> pictures;
    private final boolean embed;
    private final List<String> remarks = new ArrayList<>();
    private long shownBytes;
    private long characters;

    Markdown(String lessonId, Map<String, byte[]> pictures, boolean embed) {
        this.lessonId = lessonId;
        this.pictures = pictures;
        this.embed = embed;
    }

    /** The prediction goes where a paragraph of the lesson's text says [prediction], or else at the end. */
    static String withPrediction(String html) {
        return html.contains(PREDICTION_MARK)
                ? html.replaceFirst(Pattern.quote(PREDICTION_MARK), Lesson.PREDICTION_PLACE)
                : html + Lesson.PREDICTION_PLACE;
    }

    /** Of text that starts on that line of a file. */
    String html(String markdown, String file, int firstLine) {
        Node document;
        try {
            document = PARSER.parse(markdown);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(file, firstLine, "This text passes a limit. " + e.getMessage() + ".");
        }
        if (isDeeperThan(document, DEEPEST)) {
            throw new BadInputException(
                    file, firstLine, "Quotes, lists and emphasis may nest " + DEEPEST + " deep at most.");
        }
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    // One long link can be used a great many times, by its label.
                    characters += tag.length()
                            + attributes.values().stream()
                                    .mapToInt(String::length)
                                    .sum();
                    if (characters > MOST_MARKUP) {
                        throw new BadInputException(
                                file, firstLine, "The text's tags and links, written out, pass the limit of 2 MiB.");
                    }
                    if (node instanceof Image image) {
                        int line = image.getSourceSpans().stream()
                                .findFirst()
                                .map(span -> firstLine + span.getLineIndex())
                                .orElse(0);
                        attributes.put("src", source(image.getDestination(), file, line));
                    }
                })
                .build()
                .render(document);
    }

    /** About the pictures that were called for and are not there. */
    List<String> remarks() {
        return remarks;
    }

    // Whatever the text says, a picture comes from the lesson's own folder.
    private String source(String url, String file, int line) {
        String written = url.substring(Math.max(url.lastIndexOf('/'), url.lastIndexOf('\\')) + 1);
        String name =
                Normalizer.normalize(pictures.containsKey(written) ? written : decoded(written), Normalizer.Form.NFC);
        byte[] picture = pictures.get(name);
        if (picture == null) {
            String reason = "There is no picture " + Words.quoted(name) + " in pictures/. "
                    + Words.suggestion(name, pictures.keySet());
            remarks.add(String.valueOf(new BadInputException(file, line, reason).getMessage()));
        } else {
            shownBytes += picture.length;
            if (shownBytes > MOST_SHOWN_BYTES) {
                throw new BadInputException(
                        file,
                        line,
                        "The pictures that are shown pass the limit of " + (MOST_SHOWN_BYTES >> 20) + " MiB.");
            }
            if (embed) {
                return Pictures.dataUri(picture);
            }
        }
        return "/lessons/" + lessonId + "/pictures/"
                + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String decoded(String name) {
        try {
            return URLDecoder.decode(name.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            return name;
        }
    }

    // The renderer recurses.
    private static boolean isDeeperThan(Node node, int depth) {
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            if (depth == 0 || isDeeperThan(child, depth - 1)) {
                return true;
            }
        }
        return false;
    }
}
