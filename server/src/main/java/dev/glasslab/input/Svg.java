package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;

/**
 * A drawing with nothing in it that could run, move or load from elsewhere. It is a copy of what is known to be harmless,
 * so whatever is not known is left out. Entities are never expanded.
 */
public final class Svg {
    private static final int DEEPEST = 40;
    private static final int MOST_ELEMENTS = 20_000;
    private static final Set<String> ELEMENTS = words("""
            svg g defs symbol use title desc style switch path rect circle ellipse line polyline polygon text tspan
            textPath image marker clipPath mask pattern linearGradient radialGradient stop filter feBlend feColorMatrix
            feComposite feDropShadow feFlood feGaussianBlur feMerge feMergeNode feOffset""");
    private static final Set<String> ATTRIBUTES = words("""
            id class style href viewBox preserveAspectRatio transform x y x1 y1 x2 y2 cx cy r rx ry fx fy dx dy d points
            width height rotate color display visibility opacity overflow fill fill-opacity fill-rule stroke stroke-width
            stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order
            vector-effect shape-rendering font-family font-size font-style font-weight text-anchor text-decoration
            dominant-baseline alignment-baseline baseline-shift letter-spacing word-spacing textLength lengthAdjust
            startOffset xml:space clip-path clip-rule clipPathUnits mask maskUnits maskContentUnits marker-start marker-mid
            marker-end markerWidth markerHeight markerUnits refX refY orient patternUnits patternContentUnits
            patternTransform gradientUnits gradientTransform spreadMethod offset stop-color stop-opacity filter filterUnits
            in in2 result mode operator type values stdDeviation flood-color flood-opacity role aria-label""");
    private static final Pattern ENCODING = Pattern.compile("<\\?xml[^>]*encoding=['\"]([A-Za-z][\\w-]*)");
    private static final Pattern INSIDE = Pattern.compile("#.*|data:image/(png|jpeg);base64,[\\w+/=\\s]*");
    // A backslash can spell any of the others.
    private static final Pattern LOADS =
            Pattern.compile("(?i)url\\((?![\\s'\"]*#)|@import|image-set|src\\(|expression\\(|javascript:|\\\\");

    private final String file;
    private final Element root;
    private int elements;

    private Svg(String file, Element source) {
        this.file = file;
        Document document = new Document(Parser.NamespaceXml, "").parser(Parser.xmlParser());
        document.outputSettings()
                .syntax(Document.OutputSettings.Syntax.xml)
                .escapeMode(Entities.EscapeMode.xhtml)
                .prettyPrint(false);
        root = copy(source, document, 1).attr("xmlns", "http://www.w3.org/2000/svg");
        Map<String, Element> byReference = new HashMap<>();
        root.select("[id]").forEach(element -> byReference.putIfAbsent("#" + element.id(), element));
        elements = 0;
        countWithClones(root, byReference, 1);
    }

    public static Svg parse(String file, byte[] bytes) {
        Element source = Jsoup.parse(text(file, bytes), Parser.xmlParser()).firstElementChild();
        if (source == null || !name(source).equals("svg")) {
            throw new BadInputException(file, 1, "This is not an SVG drawing, which starts with <svg>.");
        }
        return new Svg(file, source);
    }

    // Editors that convert a file to UTF-8 often leave its declaration as it was.
    private static String text(String file, byte[] bytes) {
        Matcher declared = ENCODING.matcher(new String(bytes, 0, Math.min(200, bytes.length), ISO_8859_1));
        return Text.isGuessed(bytes) && declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? new String(bytes, Charset.forName(declared.group(1)))
                : Text.decode(file, bytes);
    }

    public String markup() {
        return root.outerHtml();
    }

    /** To take apart. */
    public Element root() {
        return root;
    }

    private Element copy(Element source, Element parent, int depth) {
        count(depth);
        // What a link wraps is still part of the picture.
        Element copy = parent.appendElement(name(source).equals("a") ? "g" : name(source));
        for (Attribute attribute : source.attributes()) {
            String key = attribute.getKey().replaceFirst("^xlink:", "");
            String value = key.equals("style") ? harmless(attribute.getValue()) : attribute.getValue();
            if (ATTRIBUTES.contains(key)
                    && (key.equals("href")
                            ? INSIDE.matcher(value).matches()
                            : !LOADS.matcher(value).find())) {
                copy.attr(key, value);
            }
        }
        if (name(source).equals("style")) {
            return copy.appendChild(new TextNode(harmless(source.wholeText())));
        }
        for (Node child : source.childNodes()) {
            if (child instanceof TextNode text) {
                copy.appendChild(new TextNode(text.getWholeText()));
            } else if (child instanceof Element element
                    && (ELEMENTS.contains(name(element)) || name(element).equals("a"))) {
                copy(element, copy, depth + 1);
            }
        }
        return copy;
    }

    // Ten clones of ten clones of ten, and so on, would stall every learner's browser.
    private void countWithClones(Element element, Map<String, Element> byReference, int depth) {
        count(depth);
        Element original = element.tagName().equals("use") ? byReference.get(element.attr("href")) : null;
        for (Element part : original == null ? element.children() : List.of(original)) {
            countWithClones(part, byReference, depth + 1);
        }
    }

    private void count(int depth) {
        if (depth > DEEPEST || ++elements > MOST_ELEMENTS) {
            throw new BadInputException(
                    file,
                    0,
                    "A drawing may have " + MOST_ELEMENTS + " elements, nested " + DEEPEST
                            + " deep, at most. Clones count too.");
        }
    }

    /** CSS without the declarations that load something. */
    private static String harmless(String css) {
        return Pattern.compile("[^;{}]+")
                .matcher(css)
                .replaceAll(part -> LOADS.matcher(part.group()).find() ? "" : "$0");
    }

    private static String name(Element element) {
        return element.tagName().replaceFirst("^svg:", "");
    }

    private static Set<String> words(String text) {
        return Set.copyOf(List.of(text.split("\\s+")));
    }
}
