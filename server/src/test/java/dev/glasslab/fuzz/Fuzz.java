package dev.glasslab.fuzz;

import dev.glasslab.circuit.BoardFuzz;
import dev.glasslab.classroom.people.RosterFuzz;
import dev.glasslab.classroom.rooms.ChangesFuzz;
import dev.glasslab.gdb.PacketsFuzz;
import dev.glasslab.http.BenchFuzz;
import dev.glasslab.http.EditsFuzz;
import dev.glasslab.http.WallFuzz;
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
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/** What {@code fuzz/run} and Jazzer call. docs/fuzzing.md says how. */
public final class Fuzz {
    static final Map<String, Supplier<Target>> TARGETS = new TreeMap<>(Map.ofEntries(
            Map.entry("bench", BenchFuzz::new),
            Map.entry("board", BoardFuzz::new),
            Map.entry("changes", ChangesFuzz::new),
            Map.entry("dialects", DialectsFuzz::new),
            Map.entry("edits", EditsFuzz::new),
            Map.entry("elf", PrebuiltFuzz::elf),
            Map.entry("gdb", PacketsFuzz::new),
            Map.entry("hex", PrebuiltFuzz::hex),
            Map.entry("lesson", LessonFuzz::new),
            Map.entry("markdown", MarkdownFuzz::new),
            Map.entry("messages", MessagesFuzz::new),
            Map.entry("quantity", QuantityFuzz::new),
            Map.entry("roster", RosterFuzz::new),
            Map.entry("svg", SvgFuzz::new),
            Map.entry("text", TextFuzz::new),
            Map.entry("wall", WallFuzz::new),
            Map.entry("zip", ZipFuzz::new)));

    /** Processor time, which a busy machine does not stretch. An input has at most 16 kB. */
    private static final Duration MOST_TIME = Duration.ofSeconds(2);

    private static final int WARMING_SEEDS = 40;

    private static final AtomicReference<String> LOGGED_ERROR = new AtomicReference<>();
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
        // A target may have started a server.
        System.exit(0);
    }

    public static void fuzzerInitialize(String[] arguments) throws ReflectiveOperationException {
        target = TARGETS.get(arguments[0]).get();
        // To Jazzer any other connection is a finding. Only fuzz/run has it on the class path.
        Class.forName("com.code_intelligence.jazzer.api.BugDetectors")
                .getMethod("allowNetworkConnections", BiPredicate.class)
                .invoke(null, (BiPredicate<String, Integer>) target::serves);
        // Loading and instrumenting the classes is slow, and is not to count against an input.
        target.seeds().limit(WARMING_SEEDS).forEach(seed -> unlessRefused(() -> target.read(seed)));
        // A fault on one of the server's own threads shows only in its log.
        System.setErr(new PrintStream(System.err, true) {
            @Override
            public void println(String line) {
                super.println(line);
                if (line.contains("] ERROR dev.glasslab.")) {
                    LOGGED_ERROR.set(line);
                }
            }
        });
    }

    public static void fuzzerTestOneInput(byte[] input) {
        long startNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        unlessRefused(() -> target.read(input));
        Duration time = Duration.ofNanos(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNanos);
        if (time.compareTo(MOST_TIME) > 0) {
            throw new AssertionError(input.length + " bytes took " + time.toMillis() + " ms");
        }
        String error = LOGGED_ERROR.getAndSet(null);
        if (error != null) {
            throw new AssertionError(error);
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
