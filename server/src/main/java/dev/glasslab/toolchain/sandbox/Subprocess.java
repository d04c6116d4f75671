package dev.glasslab.toolchain.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.input.Daemons;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.sandbox.Outcome.Ending;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs one command with a deadline and capped pipes, and leaves none of its processes behind. */
final class Subprocess {
    private static final ExecutorService PIPES = Executors.newCachedThreadPool(Daemons.named("compiler-pipe"));

    private final Process process;

    /** Starts the command, which sees only the given environment. */
    Subprocess(List<String> command, Path folder, Map<String, String> environment) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Ends a command that still waits for its input, by giving it none. */
    void dismiss() {
        write(new byte[0]);
    }

    /** Gives the command its input, and waits for its end. The time limit counts from now. */
    Outcome run(byte[] input, Duration timeLimit) {
        try {
            PIPES.execute(() -> write(input));
            return await(timeLimit);
        } catch (TimeoutException e) {
            return new Outcome(Ending.OUT_OF_TIME, new byte[0], "");
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            kill();
        }
    }

    private Outcome await(Duration timeLimit) throws InterruptedException, ExecutionException, TimeoutException {
        long deadline = System.nanoTime() + timeLimit.toNanos();
        Future<byte[]> stdout = PIPES.submit(() -> read(process.getInputStream(), Limits.OUTPUT_BYTES));
        Future<byte[]> stderr = PIPES.submit(() -> read(process.getErrorStream(), Limits.MESSAGE_BYTES));
        byte[] output = stdout.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        byte[] messages = stderr.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
            throw new TimeoutException();
        }
        Ending ending = process.exitValue() == 0 ? Ending.SUCCEEDED : Ending.FAILED;
        if (output.length > Limits.OUTPUT_BYTES || messages.length > Limits.MESSAGE_BYTES) {
            ending = Ending.TOO_MUCH_OUTPUT;
        }
        return new Outcome(ending, output, new String(messages, UTF_8));
    }

    private void write(byte[] input) {
        try (OutputStream stdin = process.getOutputStream()) {
            stdin.write(input);
        } catch (IOException e) {
            // It ended before it had read everything, and its status and messages say why.
        }
    }

    private byte[] read(InputStream pipe, int limit) throws IOException {
        try (pipe) {
            byte[] bytes = pipe.readNBytes(limit + 1);
            if (bytes.length > limit) {
                kill();
            }
            return bytes;
        }
    }

    private void kill() {
        if (process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            // Through the handle, because Process would also close the pipes under their readers.
            process.toHandle().destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
