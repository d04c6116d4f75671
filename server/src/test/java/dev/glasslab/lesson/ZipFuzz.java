package dev.glasslab.lesson;

import dev.glasslab.fuzz.Target;
import java.util.Map;
import java.util.stream.Stream;

public final class ZipFuzz implements Target {
    @Override
    public Stream<byte[]> seeds() {
        LessonFolder small =
                LessonFolder.of("small", Map.of(LessonFolder.MANIFEST, new byte[1], "solution/é.c", new byte[900]));
        return Stream.of(small, Lessons.files("missing-inversion")).map(LessonFolder::zip);
    }

    @Override
    public void read(byte[] input) {
        LessonFolder.unzip("lesson.zip", input).zip();
    }
}
