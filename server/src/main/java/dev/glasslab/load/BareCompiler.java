package dev.glasslab.load;

import dev.glasslab.circuit.Board;
import dev.glasslab.http.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;

/** The peer that a server's waits are set against: avr-gcc alone, with no sandbox, on files that are on the disk already. */
record BareCompiler(Path scratch, Board board) {
    /** Builds these one-file programs, one on each core at a time. */
    long nanosFor(List<TextFile> programs) {
        Queue<Path> waiting =
                new ConcurrentLinkedQueue<>(programs.stream().map(this::write).toList());
        Runnable builder = () -> {
            for (Path file = waiting.poll(); file != null; file = waiting.poll()) {
                build(file);
            }
        };
        long start = System.nanoTime();
        Stream.generate(() -> CompletableFuture.runAsync(builder, task -> new Thread(task).start()))
                .limit(Math.min(programs.size(), Runtime.getRuntime().availableProcessors()))
                .toList()
                .forEach(CompletableFuture::join);
        return System.nanoTime() - start;
    }

    private Path write(TextFile file) {
        try {
            return Files.writeString(Files.createTempDirectory(scratch, "bare").resolve(file.name()), file.text());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void build(Path file) {
        ProcessBuilder gcc = new ProcessBuilder(
                        "avr-gcc",
                        "-std=gnu11",
                        "-Os",
                        "-mmcu=" + board.chip().name(),
                        "-DF_CPU=" + board.clocking().hz() + "UL",
                        file.toString(),
                        "-o",
                        file + ".elf")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        try {
            if (gcc.start().waitFor() != 0) {
                throw new IllegalStateException("avr-gcc could not build " + file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
