package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Image;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns a lesson's Markdown into HTML that is safe in a page: tags in the text stay text, and links cannot run code. */
final class Markdown {
    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());

    private static final int MOST_EMBEDDED_BYTES = 8 << 20;
    private static final String PREDICTION_MARK = "<p>[prediction]</p>";

    private final Parser parser = Parser.builder().extensions(EXTENSIONS).build();
    private final HtmlRenderer renderer;
    private final String lessonId;
    private final Map<String, byte[]> pictures;
    private long embeddedBytes;

    Markdown(String lessonId, Map<String, byte[]> pictures) {
        this.lessonId = lessonId;
        this.pictures = pictures;
        renderer = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .sanitizeUrls(true)
                .attributeProviderFactory(context -> (node, tag, attributes) -> {
                    // Whatever the text says, a picture comes from the lesson's own folder.
                    if (node instanceof Image) {
                        attributes.computeIfPresent("src", (name, url) -> source(url));
                    }
                })
                .build();
    }

    /** A lesson's text. The prediction goes where a paragraph says [prediction], or else at the end. */
    String page(String markdown, boolean hasPrediction) {
        String html = html(markdown);
        if (!hasPrediction) {
            return html;
        }
        return html.contains(PREDICTION_MARK)
                ? html.replaceFirst(Pattern.quote(PREDICTION_MARK), Lesson.PREDICTION_PLACE)
                : html + Lesson.PREDICTION_PLACE;
    }

    private String source(String url) {
        String name = Normalizer.normalize(url.replaceFirst(".*[/\\\\]", "").replace("%20", " "), Normalizer.Form.NFC);
        byte[] picture = pictures.get(name);
        if (picture == null) {
            return "/lessons/" + lessonId + "/pictures/" + name;
        }
        embeddedBytes += picture.length;
        if (embeddedBytes > MOST_EMBEDDED_BYTES) {
            throw new BadInputException(
                    "lesson.md",
                    0,
                    "The pictures that are shown pass the limit of " + (MOST_EMBEDDED_BYTES >> 20) + " MiB.");
        }
        return Pictures.dataUri(picture);
    }

    String html(String markdown) {
        return renderer.render(parser.parse(markdown));
    }
}
