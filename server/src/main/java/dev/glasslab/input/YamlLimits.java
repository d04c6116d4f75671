package dev.glasslab.input;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Measures a YAML file as it would be with its aliases written out, on the flat stream of events, before any tree exists. */
final class YamlLimits {
    static final int MOST_ALIASES = 50;
    private static final int DEEPEST = 20;
    private static final int MOST_EXPANDED = 1 << 20;

    private record Size(int characters, int depth, boolean collection) {}

    /** A list or map that has begun, and the deepest that it has got. */
    private static final class Open {
        final Optional<Anchor> anchor;
        final int start;
        int depth = 1;

        Open(Optional<Anchor> anchor, int start) {
            this.anchor = anchor;
            this.start = start;
        }
    }

    private final Deque<Open> open = new ArrayDeque<>();
    private final Map<Anchor, Size> anchored = new HashMap<>();
    private int characters;
    private int aliases;

    private YamlLimits() {}

    static void check(String file, Iterable<Event> events) {
        YamlLimits limits = new YamlLimits();
        for (Event event : events) {
            try {
                limits.count(event);
            } catch (BadInputException e) {
                throw new BadInputException(file, Yaml.line(event.getStartMark()), e.reason());
            }
        }
    }

    private void count(Event event) {
        if (event instanceof CollectionStartEvent start) {
            refuseTag(start.getTag());
            start.getAnchor().ifPresent(anchored::remove);
            add(new Size(1, 1, true));
            open.push(new Open(start.getAnchor(), characters - 1));
        } else if (event instanceof CollectionEndEvent) {
            Open ended = open.pop();
            ended.anchor.ifPresent(
                    anchor -> anchored.put(anchor, new Size(characters - ended.start, ended.depth, true)));
            add(new Size(0, ended.depth, true));
        } else if (event instanceof ScalarEvent scalar) {
            refuseTag(scalar.getTag());
            Size size = new Size(1 + scalar.getValue().length(), 0, false);
            scalar.getAnchor().ifPresent(anchor -> anchored.put(anchor, size));
            add(size);
        } else if (event instanceof AliasEvent alias) {
            Size size = anchored.get(alias.getAlias());
            if (size == null) {
                throw new BadInputException("A * starts an alias, and no anchor "
                        + Words.quoted(alias.getAlias().getValue())
                        + " ends before this one. Put text that starts with * in quotes.");
            }
            if (size.collection && ++aliases > MOST_ALIASES) {
                throw new BadInputException("A file may have " + MOST_ALIASES + " aliases of lists and maps at most.");
            }
            add(size);
        }
    }

    private void add(Size size) {
        characters += size.characters;
        if (characters > MOST_EXPANDED) {
            throw new BadInputException("With its aliases written out, the file passes the limit of 1 MiB.");
        }
        if (open.size() + size.depth > DEEPEST) {
            throw new BadInputException("Lists and maps may nest " + DEEPEST + " deep at most.");
        }
        if (!open.isEmpty()) {
            open.element().depth = Math.max(open.element().depth, 1 + size.depth);
        }
    }

    private static void refuseTag(Optional<String> tag) {
        if (tag.isPresent() && !tag.get().matches("tag:yaml\\.org,2002:(str|int|float|bool|map|seq)")) {
            throw new BadInputException(
                    "A ! starts a tag, and this file is plain data with none. Put text that starts with ! in quotes.");
        }
    }
}
