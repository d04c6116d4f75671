package dev.glasslab.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A place in a YAML file. Asking it for what it is not fails with its file and line. */
public final class YamlValue {
    private static final int LONGEST_NAME = 40;

    private final String file;
    private final String role;
    private final Node node;

    YamlValue(String file, String role, Node node) {
        this.file = file;
        this.role = role;
        this.node = node;
    }

    public BadInputException fault(String reason) {
        return new BadInputException(file, line(), reason);
    }

    public int line() {
        return Yaml.line(node.getStartMark());
    }

    Node node() {
        return node;
    }

    /** The text as written, so that {@code 1} and {@code "1"} are the same. */
    public String text() {
        if (!(node instanceof ScalarNode scalar)) {
            throw fault("Expected a single value for " + role + ", not a list or a map.");
        }
        if (scalar.getValue().isEmpty() && scalar.isPlain()) {
            throw fault("A value is missing for " + role + ".");
        }
        return scalar.getValue();
    }

    /** Text that other text refers to, and that is shown in tight places. */
    public String name() {
        String name = word().strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw fault(Words.quoted(name) + " cannot be a name: names have 1 to " + LONGEST_NAME
                    + " characters on one line.");
        }
        return name;
    }

    /** The one of the choices that this is, in any case. */
    public String oneOf(String noun, Collection<String> choices) {
        String word = word();
        return choices.stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> fault(
                        "There is no " + noun + " " + Words.quoted(word) + ". " + Words.suggestion(word, choices)));
    }

    public boolean flag() {
        return List.of("true", "yes").contains(oneOf("setting", List.of("true", "false", "yes", "no")));
    }

    public double quantity(Quantity kind, double lowest, double highest) {
        return parse(word(), kind, lowest, highest);
    }

    /** A percentage, as a share of 1. */
    public double percent(double lowest, double highest) {
        String word = word().strip();
        if (!word.endsWith("%")) {
            throw fault(role + ": " + Words.quoted(word) + " is not a percentage. Write it like 5%.");
        }
        return parse(word.substring(0, word.length() - 1), Quantity.NUMBER, 100 * lowest, 100 * highest) / 100;
    }

    public int integer(int lowest, int highest) {
        String word = word();
        if (!word.matches("\\d{1,9}") || Integer.parseInt(word) < lowest || Integer.parseInt(word) > highest) {
            throw fault(role + ": " + Words.quoted(word) + " is not a whole number from " + lowest + " to " + highest
                    + ".");
        }
        return Integer.parseInt(word);
    }

    private double parse(String word, Quantity kind, double lowest, double highest) {
        try {
            return kind.parse(word, lowest, highest);
        } catch (BadInputException e) {
            throw fault(role + ": " + e.reason());
        }
    }

    /** The items of a list. A key with nothing after it has none. */
    public List<YamlValue> list() {
        if (isBlank(node)) {
            return List.of();
        }
        if (!(node instanceof SequenceNode sequence)) {
            throw fault("Expected a list for " + role + ", such as [a, b] or lines that start with a dash.");
        }
        return sequence.getValue().stream()
                .map(item -> new YamlValue(file, "an item of " + role, item))
                .toList();
    }

    /** The entries of a map whose keys are the author's own names. */
    public List<Entry> entries() {
        if (!(node instanceof MappingNode mapping)) {
            throw fault("Expected \"key: value\" pairs in " + role + ", with a space after each colon.");
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        for (NodeTuple tuple : withDecimalCommas(mapping.getValue())) {
            YamlValue key = new YamlValue(file, "a key in " + role, tuple.getKeyNode());
            Entry entry = new Entry(key, new YamlValue(file, key.name(), tuple.getValueNode()));
            Entry earlier = entries.put(key.name(), entry);
            if (earlier != null) {
                throw key.fault(
                        Words.quoted(key.name()) + " is given twice; the first is on line " + earlier.key.line() + ".");
            }
        }
        return List.copyOf(entries.values());
    }

    /** A map that may have these keys and no others. */
    public YamlFields fields(String... keys) {
        Mistakes mistakes = new Mistakes();
        YamlFields fields = fields(mistakes, keys);
        mistakes.throwIfAny();
        return fields;
    }

    /** The same, but any other key is noted and reading can go on. */
    public YamlFields fields(Mistakes mistakes, String... keys) {
        return new YamlFields(this, role, List.of(keys), mistakes);
    }

    /** The value in a map that has just this key. */
    public YamlValue only(String key) {
        return fields(key).required(key);
    }

    public boolean isMap() {
        return node instanceof MappingNode;
    }

    /** A key and its value. */
    public record Entry(YamlValue key, YamlValue value) {}

    // To YAML a curly quote is a letter like any other, so it would silently become part of a name.
    private String word() {
        String word = text();
        if (word.strip().matches("(?s)[“”„‘’‚].*")) {
            throw fault(
                    Words.quoted(word) + " is in curly quotes, as word processors make them. Use straight ones: \".");
        }
        return word;
    }

    // In {series: 4,7k} YAML sees the value 4, and then a key 7k with no value.
    private static List<NodeTuple> withDecimalCommas(List<NodeTuple> tuples) {
        List<NodeTuple> joined = new ArrayList<>();
        for (NodeTuple tuple : tuples) {
            int last = joined.size() - 1;
            if (last >= 0
                    && isBlank(tuple.getValueNode())
                    && joined.get(last).getValueNode() instanceof ScalarNode whole
                    && tuple.getKeyNode() instanceof ScalarNode part
                    && whole.getValue().matches("[\\d,]+")
                    && part.getValue().matches("\\d.*")
                    && whole.getEndMark()
                            .map(Mark::getIndex)
                            .equals(part.getStartMark().map(at -> at.getIndex() - 1))) {
                Node number = new ScalarNode(
                        whole.getTag(),
                        true,
                        whole.getValue() + "," + part.getValue(),
                        whole.getScalarStyle(),
                        whole.getStartMark(),
                        part.getEndMark());
                joined.set(last, new NodeTuple(joined.get(last).getKeyNode(), number));
            } else {
                joined.add(tuple);
            }
        }
        return joined;
    }

    private static boolean isBlank(Node node) {
        return node instanceof ScalarNode scalar
                && scalar.isPlain()
                && scalar.getValue().isEmpty();
    }
}
