package dev.glasslab.load;

import dev.glasslab.input.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code glasslab serve} on loopback, in a process of its own that ends when this one does. */
final class ServerProcess implements AutoCloseable {
    private static final Path JAVA_PROGRAMS = Path.of(System.getProperty("java.home"), "bin");
    private static final String ADDRESS = "Glasslab is at (http://[^/]+)";

    private final List<String> command = new ArrayList<>();
    private final Thread reaper = new Thread(this::abandon);
    private final URI address;
    private volatile Process process;
    private volatile Runnable tidying = () -> {};

    /** Returns once it listens, on any free port. */
    ServerProcess(List<String> javaOptions, Path data, List<String> serveOptions) {
        command.add(JAVA_PROGRAMS.resolve("java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "dev.glasslab.cli.Main", "serve"));
        command.addAll(List.of("--data", data.toString()));
        command.addAll(serveOptions);
        process = launch(0);
        Runtime.getRuntime().addShutdownHook(reaper);
        address = URI.create(printed(ADDRESS));
    }

    /** Sets what is done once it has been killed because this process is ending, as on Ctrl-C. */
    void whenAbandoned(Runnable tidy) {
        tidying = tidy;
    }

    private void abandon() {
        kill();
        tidying.run();
    }

    /** Starts it again after its end, at the same address. */
    void start() {
        process = launch(address.getPort());
        var unused = printed(ADDRESS);
    }

    /** With no path. */
    URI address() {
        return address;
    }

    /** Reads on until the server prints this pattern, and gives its first group. */
    String printed(String pattern) {
        return find(process, pattern)
                .orElseThrow(() -> new BadInputException("The server did not start. Its own message is above."));
    }

    long pid() {
        return process.pid();
    }

    /** Of the Java process, without the compilers that it has run. */
    Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** What a full collection leaves, which stops the server for a moment. NaN where Java has no jcmd. */
    double liveHeapMB() {
        try {
            Process jcmd = new ProcessBuilder(
                            JAVA_PROGRAMS.resolve("jcmd").toString(), String.valueOf(pid()), "GC.class_histogram")
                    .start();
            return find(jcmd, "^Total +\\d+ +(\\d+)")
                    .map(bytes -> Long.parseLong(bytes) / 1e6)
                    .orElse(Double.NaN);
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    /** NaN on a system other than Linux. */
    double residentMB() {
        try (Stream<String> status = Files.lines(Path.of("/proc", String.valueOf(pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmRSS:"))
                    .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
                    .findFirst()
                    .orElse(Double.NaN);
        } catch (IOException e) {
            return Double.NaN;
        }
    }

    /** As {@code kill -9} does. */
    void kill() {
        process.toHandle().destroyForcibly();
        process.onExit().join();
    }

    /** Sends SIGTERM, and gives the exit status. */
    int stop() {
        process.toHandle().destroy();
        return process.onExit().join().exitValue();
    }

    @Override
    public void close() {
        stop();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }

    private Process launch(int port) {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("--port", String.valueOf(port)));
        ProcessBuilder builder = new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
        // It names the database of a real installation, which simulated learners must never reach.
        builder.environment().remove("GLASSLAB_DATABASE");
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<String> find(Process process, String pattern) {
        return process.inputReader(StandardCharsets.UTF_8)
                .lines()
                .map(Pattern.compile(pattern)::matcher)
                .filter(Matcher::find)
                .map(matcher -> matcher.group(1))
                .findFirst();
    }
}
