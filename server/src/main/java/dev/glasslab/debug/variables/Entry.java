package dev.glasslab.debug.variables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One of DWARF's debugging information entries as readelf prints it. Tags and attributes go without their prefixes. */
final class Entry {
    private static final Pattern HEAD =
            Pattern.compile(" <(\\d{1,2})><([0-9a-f]+)>: Abbrev Number: \\d+ \\(DW_TAG_(\\w+)\\)");
    private static final Pattern ATTRIBUTE = Pattern.compile(
            " +<[0-9a-f]+> +DW_AT_(\\w+) *: (?:\\((?:str|ref|data|sdata|udata|block|flag|exprloc|implicit|line_)\\w*\\) )?"
                    + "(?:\\((?:indirect [a-z ]+, )?offset: \\w+\\): )?(.*)");
    private static final Pattern NUMBER = Pattern.compile("(-?\\d{1,18}|0x[0-9a-f]{1,15}|0)(?:\\s.*)?");
    private static final Pattern REFERENCE = Pattern.compile("<0x([0-9a-f]+)>.*");
    private static final int LONGEST_CHAIN = 4;

    final String tag;
    final @Nullable Entry parent;
    final List<Entry> children = new ArrayList<>();
    private final Map<String, String> attributes = new HashMap<>();
    private final Map<String, Entry> byOffset;

    private Entry(String tag, @Nullable Entry parent, Map<String, Entry> byOffset) {
        this.tag = tag;
        this.parent = parent;
        this.byOffset = byOffset;
    }

    /** All entries, at any depth, in the order of the file. */
    static List<Entry> read(String text) {
        Map<String, Entry> byOffset = new LinkedHashMap<>();
        List<Entry> open = new ArrayList<>();
        for (String line : text.lines().toList()) {
            Matcher head = HEAD.matcher(line);
            Matcher attribute = ATTRIBUTE.matcher(line);
            if (head.matches()) {
                open.subList(Math.min(Integer.parseInt(head.group(1)), open.size()), open.size())
                        .clear();
                Entry parent = open.isEmpty() ? null : open.get(open.size() - 1);
                Entry entry = new Entry(head.group(3), parent, byOffset);
                if (parent != null) {
                    parent.children.add(entry);
                }
                open.add(entry);
                byOffset.put(head.group(2), entry);
            } else if (!open.isEmpty() && attribute.matches()) {
                open.get(open.size() - 1)
                        .attributes
                        .put(attribute.group(1), attribute.group(2).strip());
            }
        }
        return List.copyOf(byOffset.values());
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    /** Empty where there is no such attribute. */
    String text(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    OptionalLong number(String attribute) {
        Matcher number = NUMBER.matcher(text(attribute));
        return number.matches() ? OptionalLong.of(parse(number.group(1))) : OptionalLong.empty();
    }

    /** The operand of an expression that is one operation, such as {@code (DW_OP_addr: 800100)}. */
    Optional<String> operand(String attribute, String operation) {
        Matcher expression = Pattern.compile("\\(DW_OP_" + operation + ": ([0-9a-f]{1,8})\\)")
                .matcher(text(attribute));
        return expression.find() ? Optional.of(expression.group(1)) : Optional.empty();
    }

    Optional<Entry> reference(String attribute) {
        Matcher reference = REFERENCE.matcher(text(attribute));
        return reference.matches() ? Optional.ofNullable(byOffset.get(reference.group(1))) : Optional.empty();
    }

    /** The entry that has the name: a definition or an inlined copy only refers to its declaration. */
    Entry declaration() {
        Entry entry = this;
        for (int step = 0; step < LONGEST_CHAIN && !entry.has("name"); step++) {
            entry = entry.reference(entry.has("specification") ? "specification" : "abstract_origin")
                    .orElse(entry);
        }
        return entry;
    }

    List<Entry> children(String wanted) {
        return children.stream().filter(child -> child.tag.equals(wanted)).toList();
    }

    private static long parse(String number) {
        return number.startsWith("0x") ? Long.parseLong(number.substring(2), 16) : Long.parseLong(number);
    }
}
