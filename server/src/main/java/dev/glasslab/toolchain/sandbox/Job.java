package dev.glasslab.toolchain.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;

/** Files to put in an empty folder, and commands to run there. What the commands print is the job's output. */
public final class Job {
    /** The script is the first line of standard input, so that a shell can be started before its job is known. */
    static final String RUNNER = "newline='\n' && IFS= read -r script && eval \"$script\"";

    private final Duration timeLimit;
    private final StringBuilder unpacking = new StringBuilder();
    private final StringBuilder commands = new StringBuilder();
    private final ByteArrayOutputStream files = new ByteArrayOutputStream();

    public Job(Duration timeLimit) {
        this.timeLimit = timeLimit;
    }

    /** The name travels with the bytes, so that it is never part of the script. */
    public Job file(String name, byte[] bytes) {
        if (name.contains("/") || name.contains("\n")) {
            throw new IllegalArgumentException("not a bare file name: " + name);
        }
        files.writeBytes((name + "\n").getBytes(UTF_8));
        files.writeBytes(bytes);
        unpacking
                .append("IFS= read -r name && ")
                .append(bytes.length == 0 ? ":" : "dd bs=" + bytes.length + " count=1 iflag=fullblock status=none")
                .append(" >\"./$name\" || exit; ");
        return this;
    }

    /** A command that runs whatever became of those before it. If it fails, the job will. */
    public Job attempt(List<String> command) {
        commands.append(quoted(command)).append(" || failed=1; ");
        return this;
    }

    /** A command that runs only if nothing has failed. */
    public Job run(List<String> command) {
        commands.append("[ $failed = 0 ] || exit; ");
        return attempt(command);
    }

    /** Puts a line among the messages, which tells their reader where the next ones come from. */
    public Job announce(String line) {
        commands.append(quoted(List.of("echo", line))).append(" >&2; ");
        return this;
    }

    /** Sends a file to the output, if nothing has failed. */
    public Job output(String name) {
        return run(List.of("dd", "if=" + name, "bs=64K", "status=none"));
    }

    Duration timeLimit() {
        return timeLimit;
    }

    byte[] input() {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.writeBytes((unpacking + "failed=0; " + commands + "exit $failed\n").getBytes(UTF_8));
        all.writeBytes(files.toByteArray());
        return all.toByteArray();
    }

    private static String quoted(List<String> words) {
        return words.stream()
                .map(word -> "'" + word.replace("'", "'\\''").replace("\n", "'\"$newline\"'") + "'")
                .collect(Collectors.joining(" "));
    }
}
