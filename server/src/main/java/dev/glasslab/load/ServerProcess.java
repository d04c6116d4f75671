package dev.glasslab.load;

import dev.glasslab.input.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code glasslab serve} in a process of its own, which ends when this one does. */
final class ServerProcess implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final Thread reaper;
    private final URI address;

    ServerProcess(List<String> javaOptions, List<String> serveOptions) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), "dev.glasslab.cli.Main", "serve"));
        command.addAll(serveOptions);
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        // It names the database of a real installation, which simulated learners must never reach.
        builder.environment().remove("GLASSLAB_DATABASE");
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        reaper = new Thread(process::destroyForcibly);
        Runtime.getRuntime().addShutdownHook(reaper);
        output = process.inputReader(StandardCharsets.UTF_8);
        address = URI.create(printed("Glasslab is at (http://[^/]+)"));
    }

    /** With no path. */
    URI address() {
        return address;
    }

    /** Reads on until the server prints this pattern, and gives its first group. */
    String printed(String pattern) {
        try {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Matcher matcher = Pattern.compile(pattern).matcher(line);
                if (matcher.find()) {
                    return matcher.group(1);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new BadInputException("The server did not start. Its own message is above.");
    }

    long pid() {
        return process.pid();
    }

    /** Of the Java process, without the compilers that it has run. */
    Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** As {@code kill -9} does. */
    void kill() {
        process.toHandle().destroyForcibly();
        awaitEnd();
    }

    /** Sends SIGTERM, and waits. */
    @Override
    public void close() {
        process.toHandle().destroy();
        awaitEnd();
    }

    private void awaitEnd() {
        process.onExit().join();
        Runtime.getRuntime().removeShutdownHook(reaper);
    }
}
