package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Present;
import org.snakeyaml.engine.v2.api.lowlevel.Serialize;
import org.snakeyaml.engine.v2.common.FlowStyle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.CollectionNode;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** Turns a YAML file into plain data, and writes data back into it as a person would, one top-level key at a time. */
public final class YamlText {
    private static final int WIDTH = 120;
    private static final int LONGEST_FLOW = 100;
    private static final DumpSettings SETTINGS = DumpSettings.builder()
            .setWidth(WIDTH)
            .setIndicatorIndent(2)
            .setIndentWithIndicator(true)
            .build();

    private YamlText() {}

    /** Maps, lists and strings, with numbers and booleans where writing them back would give the same text. */
    public static Map<String, Object> data(String file, byte[] bytes) {
        return map(Yaml.parse(file, bytes));
    }

    /** The file with a key set, or removed if the value is null. Other keys keep their lines and comments. */
    public static byte[] with(String file, byte[] bytes, String key, @Nullable Object value) {
        YamlValue root = Yaml.parse(file, bytes);
        List<YamlValue.Entry> entries = root.entries();
        String text = Text.decode(file, bytes);
        // A file in braces has no lines of a key's own, and an alias may depend on the lines that would go.
        if (((MappingNode) root.node()).getFlowStyle() == FlowStyle.FLOW
                || entries.get(0).key().node().getStartMark().orElseThrow().getColumn() > 0
                || entries.stream()
                        .anyMatch(entry -> entry.key().name().equals(key)
                                && hasAnchor(entry.value().node()))) {
            Map<String, Object> all = map(root);
            all.compute(key, (unused, old) -> value);
            return write(all).getBytes(UTF_8);
        }
        List<String> lines = text.lines().toList();
        int start = lines.size();
        int end = start;
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).key().name().equals(key)) {
                start = entries.get(i).key().line() - 1;
                end = i + 1 < entries.size() ? entries.get(i + 1).key().line() - 1 : lines.size();
                // Blank lines and comments at the margin introduce the next key.
                while (end > start + 1 && lines.get(end - 1).matches("\\s*|#.*")) {
                    end--;
                }
            }
        }
        return (joined(lines.subList(0, start))
                        + (value == null ? "" : write(Collections.singletonMap(key, value)))
                        + joined(lines.subList(end, lines.size())))
                .getBytes(UTF_8);
    }

    public static String write(Map<String, ?> data) {
        return new Present(SETTINGS)
                .emitToString(
                        new Serialize(SETTINGS).serializeOne(node(data, 0)).iterator());
    }

    private static String joined(List<String> lines) {
        return lines.isEmpty() ? "" : String.join("\n", lines) + "\n";
    }

    private static boolean hasAnchor(Node node) {
        return node.getAnchor().isPresent()
                || (node instanceof CollectionNode<?> collection
                        && collection.getValue().stream()
                                .anyMatch(item ->
                                        hasAnchor(item instanceof NodeTuple pair ? pair.getValueNode() : (Node) item)));
    }

    private static Map<String, Object> map(YamlValue value) {
        Map<String, Object> map = new LinkedHashMap<>();
        value.entries().forEach(entry -> map.put(entry.key().name(), plain(entry.value())));
        return map;
    }

    private static Object plain(YamlValue value) {
        if (!(value.node() instanceof ScalarNode scalar)) {
            return value.isMap()
                    ? map(value)
                    : value.list().stream().map(YamlText::plain).toList();
        }
        String text = scalar.getValue();
        if (!scalar.isPlain()) {
            return text;
        } else if (text.isEmpty()) {
            return List.of();
        } else if (text.matches("0|-?[1-9]\\d{0,8}")) {
            return Integer.valueOf(text);
        } else if (text.matches("(0|[1-9]\\d{0,8})\\.\\d{0,5}[1-9]")) {
            return new BigDecimal(text);
        }
        return text.matches("true|false") ? Boolean.valueOf(text) : text;
    }

    private static Node node(@Nullable Object data, int depth) {
        String brief = String.valueOf(data);
        boolean brieflySaid = brief.length() <= LONGEST_FLOW && !brief.contains("\n");
        if (data instanceof Map<?, ?> map) {
            List<NodeTuple> pairs = map.entrySet().stream()
                    .map(entry -> new NodeTuple(
                            node(String.valueOf(entry.getKey()), depth + 1), node(entry.getValue(), depth + 1)))
                    .toList();
            return new MappingNode(Tag.MAP, pairs, brieflySaid && depth > 1 ? FlowStyle.FLOW : FlowStyle.BLOCK);
        } else if (data instanceof Collection<?> items) {
            List<Node> nodes = items.stream().map(item -> node(item, depth + 1)).toList();
            boolean flat = nodes.stream().allMatch(ScalarNode.class::isInstance);
            return new SequenceNode(Tag.SEQ, nodes, brieflySaid && flat ? FlowStyle.FLOW : FlowStyle.BLOCK);
        } else if (data instanceof Number) {
            String number = new BigDecimal(brief).stripTrailingZeros().toPlainString();
            return new ScalarNode(number.contains(".") ? Tag.FLOAT : Tag.INT, number, ScalarStyle.PLAIN);
        } else if (data instanceof Boolean) {
            return new ScalarNode(Tag.BOOL, brief, ScalarStyle.PLAIN);
        }
        String text = data == null ? "" : brief;
        // Quotes keep a reading's spaces and zeros, and a variable's braces.
        boolean quoted = text.matches("(?s)[-+\\d. ]*|.*[,:#\\[\\]{}\n].*");
        boolean lines = text.contains("\n") && text.matches("(?s)\\S.*\\S\n?");
        return new ScalarNode(
                Tag.STR, text, lines ? ScalarStyle.LITERAL : quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN);
    }
}
