package dev.glasslab.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Gathers the mistakes in parts that do not depend on each other, so that their author can mend them in one go. */
public final class Mistakes {
    private static final int MOST = 20;

    private final Map<String, BadInputException> found = new LinkedHashMap<>();

    /** Reads every item, and then refuses them with the mistakes of all. */
    public static <A, T> List<T> each(List<A> items, Function<A, T> reader) {
        List<T> results = new ArrayList<>();
        inEach(items, item -> results.add(reader.apply(item)));
        return List.copyOf(results);
    }

    /** As {@link #each}, for a reader that keeps what it reads. It stops when it has as many mistakes as are told. */
    public static <A> void inEach(List<A> items, Consumer<A> reader) {
        Mistakes mistakes = new Mistakes();
        for (int i = 0; i < items.size() && mistakes.found.size() < MOST; i++) {
            A item = items.get(i);
            mistakes.check(() -> reader.accept(item));
        }
        mistakes.throwIfAny();
    }

    /** What the reading gives, or nothing if it has a mistake. */
    public <T> Optional<T> attempt(Supplier<T> reading) {
        try {
            return Optional.of(reading.get());
        } catch (BadInputException e) {
            add(e);
            return Optional.empty();
        }
    }

    public void check(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException e) {
            add(e);
        }
    }

    public void add(BadInputException mistake) {
        for (BadInputException each : mistake.all()) {
            if (found.size() < MOST) {
                found.putIfAbsent(String.valueOf(each.getMessage()), each);
            }
        }
    }

    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw BadInputException.together(List.copyOf(found.values()), UnaryOperator.identity());
        }
    }
}
