package dev.glasslab.debug;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.bench.Breaks;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Node;
import dev.glasslab.debug.code.Listing;
import dev.glasslab.debug.code.Place;
import dev.glasslab.input.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a bench is to stop at, in a learner's terms, so that it outlasts the program. */
record Breakpoints(List<Anchor> lines, Map<Anchor, Typed> typed, List<Node> pins, Dc dc) {
    static final int MOST_LINES = 64;
    static final Breakpoints NONE = new Breakpoints(List.of(), Map.of(), List.of(), new Dc(-1, 0));

    /** The segment is an index into the board's, or -1 for any. At 0 V there is no breakpoint. */
    record Dc(int segment, double volts) {}

    Breakpoints with(Anchor line, @Nullable Typed text, boolean on) {
        List<Anchor> next = switched(lines, line, on);
        if (next.size() > MOST_LINES) {
            throw new BadInputException(
                    "A bench has at most " + MOST_LINES + " breakpoints on lines. Remove one first.");
        }
        Map<Anchor, Typed> texts = new HashMap<>(typed);
        texts.compute(line, (key, old) -> on ? text : null);
        return new Breakpoints(next, texts, pins, dc);
    }

    Breakpoints with(Node pin, boolean on) {
        return new Breakpoints(lines, typed, switched(pins, pin, on), dc);
    }

    Breakpoints with(Dc limit) {
        return new Breakpoints(lines, typed, pins, limit);
    }

    /** Follows the lines into the next version of the sources. A breakpoint goes when its line or its file does. */
    Breakpoints moved(Map<String, String> before, Map<String, String> after) {
        Map<String, LineShift> shifts = new HashMap<>();
        List<Anchor> next = new ArrayList<>();
        for (Anchor anchor : lines) {
            String text = after.get(anchor.file());
            Optional<Integer> found = Optional.ofNullable(typed.get(anchor))
                    .flatMap(line -> text == null ? Optional.empty() : line.findIn(text));
            if (found.isPresent()) {
                next.add(new Anchor(anchor.file(), found.get(), 0));
            } else if (text != null) {
                int line = shifts.computeIfAbsent(
                                anchor.file(), file -> new LineShift(before.getOrDefault(file, ""), text))
                        .of(anchor.line());
                if (line > 0 || anchor.line() == 0) {
                    next.add(new Anchor(anchor.file(), line + anchor.below(), 0));
                }
            } else if (after.isEmpty()) {
                next.add(anchor);
            }
        }
        return new Breakpoints(next.stream().distinct().toList(), Map.of(), pins, dc);
    }

    /** The lines that they stop at. */
    Set<Place> places(Listing listing) {
        return lines.stream().flatMap(line -> stopsAt(line, listing).stream()).collect(toSet());
    }

    static Optional<Place> stopsAt(Anchor anchor, Listing listing) {
        return anchor.below() > 0 ? Optional.empty() : listing.nextWithCode(anchor.place());
    }

    Breaks forEngine(@Nullable Listing listing, Board board) {
        Set<Integer> addresses = listing == null
                ? Set.of()
                : places(listing).stream()
                        .flatMap(place -> listing.starts(place).stream())
                        .collect(toSet());
        int mask = pins.stream().mapToInt(node -> 1 << node.pin()).sum();
        Breaks.Dc limit = dc.volts() == 0
                ? null
                : new Breaks.Dc(dc.segment() < 0 ? null : board.segments().get(dc.segment()), dc.volts());
        return new Breaks(addresses, List.of(), mask, limit);
    }

    private static <T> List<T> switched(List<T> items, T item, boolean on) {
        List<T> next = new ArrayList<>(items);
        next.remove(item);
        if (on) {
            next.add(item);
        }
        return List.copyOf(next);
    }
}
