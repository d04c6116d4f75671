package dev.glasslab.debug;

import static java.util.stream.Collectors.toSet;

import dev.glasslab.bench.Breaks;
import dev.glasslab.bench.Reason;
import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Node;
import dev.glasslab.debug.code.Listing;
import dev.glasslab.debug.code.Place;
import dev.glasslab.input.BadInputException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a bench is to stop at and who wants that, in a learner's terms, so that it outlasts the program. */
record Breakpoints(Map<Anchor, Wish> lines, Map<Node, Wish> pins, Dc dc, String dcSetter) {
    static final int MOST_LINES = 64;
    static final Breakpoints NONE = new Breakpoints(Map.of(), Map.of(), new Dc(-1, 0), "");

    record Wish(String who, @Nullable Typed typed) {}

    /** The segment is an index into the board's, or -1 for any. At 0 V there is no breakpoint. */
    record Dc(int segment, double volts) {}

    /** With no wish, the breakpoint goes. */
    Breakpoints with(Anchor line, @Nullable Wish wish) {
        Map<Anchor, Wish> next = changed(lines, line, wish);
        if (next.size() > MOST_LINES) {
            throw new BadInputException(
                    "A bench has at most " + MOST_LINES + " breakpoints on lines. Remove one first.");
        }
        return new Breakpoints(next, pins, dc, dcSetter);
    }

    Breakpoints with(Node pin, @Nullable Wish wish) {
        return new Breakpoints(lines, changed(pins, pin, wish), dc, dcSetter);
    }

    Breakpoints with(Dc limit, String who) {
        return new Breakpoints(lines, pins, limit, who);
    }

    /** Follows the lines into the next version of the sources. A breakpoint goes when its line or its file does. */
    Breakpoints moved(Map<String, String> before, Map<String, String> after) {
        if (after.isEmpty()) {
            return this;
        }
        Map<String, LineShift> shifts = new HashMap<>();
        Map<Anchor, Wish> next = new HashMap<>();
        lines.forEach((anchor, wish) -> {
            String text = after.get(anchor.file());
            if (text == null) {
                return;
            }
            String old = before.getOrDefault(anchor.file(), before.isEmpty() ? text : "");
            int above = shifts.computeIfAbsent(anchor.file(), file -> new LineShift(old, text))
                    .of(anchor.line());
            Optional.ofNullable(wish.typed())
                    .flatMap(typed -> typed.findIn(text))
                    .or(() -> above > 0 || anchor.line() == 0 ? Optional.of(above + anchor.below()) : Optional.empty())
                    .ifPresent(line -> next.put(new Anchor(anchor.file(), line, 0), new Wish(wish.who(), null)));
        });
        return new Breakpoints(next, pins, dc, dcSetter);
    }

    /** The lines that they stop at. */
    Set<Place> places(Listing listing) {
        return lines.keySet().stream()
                .flatMap(line -> stopsAt(line, listing).stream())
                .collect(toSet());
    }

    static Optional<Place> stopsAt(Anchor anchor, Listing listing) {
        return anchor.below() > 0 ? Optional.empty() : listing.nextWithCode(anchor.place());
    }

    /** Who set the breakpoint that is the reason for a pause. */
    Optional<String> setter(Reason reason, @Nullable Listing listing) {
        if (reason instanceof Reason.Breakpoint hit && listing != null) {
            return setter(
                    lines,
                    line -> stopsAt(line, listing)
                            .filter(place -> listing.starts(place).contains(hit.address()))
                            .isPresent());
        }
        if (reason instanceof Reason.Pin change) {
            return setter(pins, node -> (change.pins() >> node.pin() & 1) != 0);
        }
        return reason instanceof Reason.Dc ? Optional.of(dcSetter) : Optional.empty();
    }

    Breaks forEngine(@Nullable Listing listing, Board board) {
        Set<Integer> addresses = listing == null
                ? Set.of()
                : places(listing).stream()
                        .flatMap(place -> listing.starts(place).stream())
                        .collect(toSet());
        int mask = pins.keySet().stream().mapToInt(node -> 1 << node.pin()).sum();
        Breaks.Dc limit = dc.volts() == 0
                ? null
                : new Breaks.Dc(dc.segment() < 0 ? null : board.segments().get(dc.segment()), dc.volts());
        return new Breaks(addresses, List.of(), mask, limit);
    }

    private static <T> Optional<String> setter(Map<T, Wish> wishes, Predicate<T> hit) {
        return wishes.entrySet().stream()
                .filter(each -> hit.test(each.getKey()))
                .map(each -> each.getValue().who())
                .findFirst();
    }

    private static <T> Map<T, Wish> changed(Map<T, Wish> wishes, T key, @Nullable Wish wish) {
        Map<T, Wish> next = new HashMap<>(wishes);
        next.compute(key, (same, old) -> wish);
        return next;
    }
}
