package dev.glasslab.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.grading.Grader;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.toolchain.Build;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Seeds from the lessons and the firmware, and a way to have several values in one input. */
public final class Samples {
    private static final String BETWEEN_PARTS = "\f";

    private Samples() {}

    public static Stream<Path> files(String pathPattern) {
        List<Path> found = new ArrayList<>();
        for (String folder : List.of("lessons", "firmware")) {
            try (Stream<Path> files = Files.walk(Bundled.path(folder))) {
                files.filter(file -> file.toString().matches(pathPattern))
                        .sorted()
                        .forEach(found::add);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return found.stream();
    }

    public static Stream<byte[]> contents(String pathPattern) {
        return files(pathPattern).map(Samples::bytes);
    }

    public static byte[] bytes(Path file) {
        return SmallFiles.read(file, Limits.FILE_BYTES);
    }

    public static String text(Path file) {
        return new String(bytes(file), UTF_8);
    }

    public static Build.Built solution(Lesson lesson) {
        try (Toolchain toolchain = Toolchain.unsandboxed()) {
            return (Build.Built)
                    new Grader(toolchain).build(lesson, lesson.solution().files());
        }
    }

    public static byte[] joined(String... parts) {
        return String.join(BETWEEN_PARTS, parts).getBytes(UTF_8);
    }

    public static List<String> parts(byte[] input) {
        return List.of(new String(input, UTF_8).split(BETWEEN_PARTS, -1));
    }

    /** Lets the input choose, since a byte for that purpose would make a seed no longer a file of its kind. */
    public static <T> T choice(List<T> choices, byte[] input) {
        return choices.get(input.length % choices.size());
    }
}
