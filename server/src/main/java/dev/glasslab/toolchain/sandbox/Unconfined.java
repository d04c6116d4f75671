package dev.glasslab.toolchain.sandbox;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs jobs in a temporary folder, with the limits but in full view of the machine. */
public final class Unconfined extends Sandbox {
    public Unconfined(Installation installation) {
        super(installation);
    }

    @Override
    public Outcome run(Job job) {
        try {
            Path folder = Files.createTempDirectory("glasslab-build");
            try {
                return new Subprocess(limited(), folder, installation().environment())
                        .run(job.input(), job.timeLimit());
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
        }
        Files.delete(folder);
    }
}
