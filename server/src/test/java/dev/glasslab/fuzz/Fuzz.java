package dev.glasslab.fuzz;

import dev.glasslab.circuit.BoardFuzz;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.QuantityFuzz;
import dev.glasslab.input.SvgFuzz;
import dev.glasslab.input.TextFuzz;
import dev.glasslab.lesson.LessonFuzz;
import dev.glasslab.lesson.MarkdownFuzz;
import dev.glasslab.lesson.ZipFuzz;
import dev.glasslab.toolchain.PrebuiltFuzz;
import dev.glasslab.toolchain.dialect.DialectsFuzz;
import dev.glasslab.toolchain.messages.MessagesFuzz;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/** What {@code fuzz/run} and Jazzer call. docs/fuzzing.md says how. */
public final class Fuzz {
    static final Map<String, Supplier<Target>> TARGETS = new TreeMap<>(Map.ofEntries(
            Map.entry("board", BoardFuzz::new),
            Map.entry("dialects", DialectsFuzz::new),
            Map.entry("elf", PrebuiltFuzz::elf),
            Map.entry("hex", PrebuiltFuzz::hex),
            Map.entry("lesson", LessonFuzz::new),
            Map.entry("markdown", MarkdownFuzz::new),
            Map.entry("messages", MessagesFuzz::new),
            Map.entry("quantity", QuantityFuzz::new),
            Map.entry("svg", SvgFuzz::new),
            Map.entry("text", TextFuzz::new),
            Map.entry("zip", ZipFuzz::new)));

    /** Processor time, which a busy machine does not stretch. An input has at most 16 kB. */
    private static final Duration MOST_TIME = Duration.ofSeconds(2);

    private static Target target;

    private Fuzz() {}

    /** Lists the targets, or writes one's seeds to a folder. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length == 0) {
            TARGETS.keySet().forEach(System.out::println);
            return;
        }
        List<byte[]> seeds = TARGETS.get(arguments[0]).get().seeds().toList();
        for (int index = 0; index < seeds.size(); index++) {
            Files.write(Path.of(arguments[1], "seed-" + index), seeds.get(index));
        }
    }

    public static void fuzzerInitialize(String[] arguments) {
        target = TARGETS.get(arguments[0]).get();
        // Loading and instrumenting the classes is slow, and is not to count against an input.
        target.seeds().forEach(seed -> unlessRefused(() -> target.read(seed)));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        long startNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        unlessRefused(() -> target.read(input));
        Duration time = Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNanos);
        if (time.compareTo(MOST_TIME) > 0) {
            throw new AssertionError(input.length + " bytes took " + time.toMillis() + " ms");
        }
    }

    public static void unlessRefused(Runnable reading) {
        try {
            reading.run();
        } catch (BadInputException refusal) {
            Objects.requireNonNull(refusal.reason());
        }
    }
}
