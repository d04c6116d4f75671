package dev.glasslab.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Svg;
import dev.glasslab.input.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Finds the segments in a drawing by their ids, and flattens the groups, clones and styles that editors write. */
final class ArtworkReader {
    static final int MOST_BYTES = 256 * 1024;
    private static final int MOST_STROKES = 2048;
    private static final Set<String> SHAPES =
            Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon", "text");
    private static final List<String> GEOMETRY =
            List.of("d", "points", "x", "y", "width", "height", "cx", "cy", "r", "rx", "ry", "x1", "y1", "x2", "y2");
    private static final Set<String> INHERITED = Set.of(
            "fill",
            "fill-rule",
            "stroke",
            "stroke-width",
            "stroke-linecap",
            "stroke-linejoin",
            "font-family",
            "font-size",
            "font-style",
            "font-weight",
            "text-anchor");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private final String file;
    private final Element root;
    private final Map<String, Element> byId = new HashMap<>();
    private final Map<String, Map<String, String>> rules = new HashMap<>();
    private int strokes;
    private long copiedCharacters;

    private ArtworkReader(String file, Element root) {
        this.file = file;
        this.root = root;
        root.select("[id]").forEach(element -> byId.putIfAbsent(element.id(), element));
        for (Element sheet : root.select("style")) {
            for (String rule : sheet.wholeText().split("}", -1)) {
                String[] parts = rule.split("\\{", 2);
                Map<String, String> declared = declarations(parts[parts.length - 1]);
                for (String selector : parts[0].split(",", -1)) {
                    rules.computeIfAbsent(selector.strip(), unused -> new HashMap<>())
                            .putAll(declared);
                }
            }
        }
    }

    static Artwork read(String file, byte[] bytes, List<String> segmentNames) {
        return new ArtworkReader(file, Svg.parse(file, bytes).root()).artwork(segmentNames);
    }

    private Artwork artwork(List<String> names) {
        Map<String, List<Artwork.Stroke>> segments = new LinkedHashMap<>();
        List<Element> drawn = new ArrayList<>();
        for (String name : names) {
            // Editors refuse an id that starts with a digit, as most segments' names do.
            Element element = byId.getOrDefault("seg-" + name, byId.get(name));
            if (element != null && !element.equals(root)) {
                Map<String, String> style = new TreeMap<>();
                List<Element> parents = element.parents();
                for (int i = parents.size() - 1; i >= 0; i--) {
                    style = styled(parents.get(i), style);
                }
                List<Artwork.Stroke> found = flattened(element, style).toList();
                if (found.isEmpty()) {
                    throw new BadInputException(
                            file, 0, "The element " + Words.quoted(element.id()) + " has no shape or text in it.");
                }
                segments.put(name, found);
                drawn.add(element);
            }
        }
        for (String id : new TreeSet<>(byId.keySet())) {
            if (id.startsWith("seg-")
                    && !names.contains(id.substring(4))
                    && drawn.stream()
                            .noneMatch(Objects.requireNonNull(byId.get(id)).parents()::contains)) {
                throw new BadInputException(
                        file,
                        0,
                        "The id " + Words.quoted(id) + " names no segment of the glass. "
                                + Words.suggestion(
                                        id,
                                        names.stream()
                                                .map(name -> "seg-" + name)
                                                .toList()));
            }
        }
        if (segments.isEmpty()) {
            throw new BadInputException(
                    file,
                    0,
                    "No element has the id of a segment. Give each shape one such as seg-" + names.get(0) + ".");
        }
        List<Double> viewBox = viewBox();
        drawn.forEach(Element::remove);
        String backdrop = Base64.getEncoder().encodeToString(root.outerHtml().getBytes(UTF_8));
        return new Artwork(viewBox, "data:image/svg+xml;base64," + backdrop, segments);
    }

    private List<Double> viewBox() {
        String given = root.hasAttr("viewBox")
                ? root.attr("viewBox")
                : "0 0 " + root.attr("width") + " " + root.attr("height");
        List<Double> box = NUMBER.matcher(given)
                .results()
                .map(MatchResult::group)
                .map(Double::valueOf)
                .toList();
        if (box.size() != 4
                || box.stream().anyMatch(number -> Math.abs(number) > 1e9)
                || Math.min(box.get(2), box.get(3)) < 1e-6) {
            throw new BadInputException(file, 0, "The <svg> needs a size, such as viewBox=\"0 0 300 120\".");
        }
        root.attr("viewBox", Words.format("%s %s %s %s", box.toArray()))
                .removeAttr("width")
                .removeAttr("height");
        return box;
    }

    private Stream<Artwork.Stroke> flattened(Element element, Map<String, String> inherited) {
        if (++strokes > MOST_STROKES) {
            throw new BadInputException(
                    file, 0, "The segments may have " + MOST_STROKES + " shapes and groups at most.");
        }
        Map<String, String> style = styled(element, inherited);
        String tag = element.tagName();
        if (tag.equals("use")) {
            style.merge(
                    "transform",
                    Words.format(" translate(%s %s)", length(element, "x"), length(element, "y")),
                    String::concat);
            return Stream.ofNullable(byId.get(element.attr("href").replaceFirst("^#", "")))
                    .flatMap(original -> flattened(original, style));
        } else if (!SHAPES.contains(tag)) {
            return element.children().stream().flatMap(child -> flattened(child, style));
        }
        Element span = tag.equals("text") ? element.firstElementChild() : null;
        Map<String, String> attributes = span == null ? style : styled(span, style);
        GEOMETRY.stream().filter(element::hasAttr).forEach(key -> attributes.put(key, element.attr(key)));
        attributes.put("fill", attributes.getOrDefault("fill", "").equals("none") ? "none" : "currentColor");
        attributes.put("stroke", attributes.getOrDefault("stroke", "none").equals("none") ? "none" : "currentColor");
        return Stream.of(new Artwork.Stroke(tag, attributes, tag.equals("text") ? element.text() : ""));
    }

    /** In the order of CSS: what is inherited, attributes, rules for a tag, a class and an id, and then the style. */
    private Map<String, String> styled(Element element, Map<String, String> inherited) {
        Map<String, String> style = new TreeMap<>(inherited);
        INHERITED.stream()
                .filter(element::hasAttr)
                .forEach(key -> style.put(key, element.attr(key).strip()));
        Stream.of(
                        Stream.of(element.tagName()),
                        element.classNames().stream().map(name -> "." + name),
                        Stream.of("#" + element.id()))
                .flatMap(selectors -> selectors)
                .forEach(selector -> style.putAll(rules.getOrDefault(selector, Map.of())));
        style.putAll(declarations(element.attr("style")));
        if (element.hasAttr("transform")) {
            style.merge("transform", " " + element.attr("transform"), String::concat);
        }
        style.values().forEach(value -> copiedCharacters += value.length());
        copiedCharacters += element.attr("d").length()
                + element.attr("points").length()
                + element.ownText().length();
        if (copiedCharacters > 8 * MOST_BYTES) {
            throw new BadInputException(
                    file, 0, "With its clones and groups written out, the drawing passes the limit of 2 MiB.");
        }
        return style;
    }

    private static Map<String, String> declarations(String css) {
        Map<String, String> declared = new HashMap<>();
        Arrays.stream(css.split(";", -1))
                .map(declaration -> declaration.split(":", 2))
                .filter(pair -> pair.length == 2 && INHERITED.contains(pair[0].strip()))
                .forEach(pair -> declared.put(pair[0].strip(), pair[1].strip()));
        return declared;
    }

    private static String length(Element element, String key) {
        return NUMBER.matcher(element.attr(key))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("0");
    }
}
