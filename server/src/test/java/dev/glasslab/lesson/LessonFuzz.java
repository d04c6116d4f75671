package dev.glasslab.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.fuzz.Fuzz;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.input.SmallFiles;
import java.util.List;
import java.util.stream.Stream;

/** The parts are the id of a built-in lesson, and a lesson.yaml to put in its folder. */
public final class LessonFuzz implements Target {
    private final Lessons lessons = Lessons.builtIn();

    @Override
    public Stream<byte[]> seeds() {
        return Samples.files(".*/lessons/[^/]*/lesson\\.yaml")
                .map(file -> Samples.joined(SmallFiles.name(file.getParent()), Samples.text(file)));
    }

    @Override
    public void read(byte[] input) {
        List<String> parts = Samples.parts(input);
        lessons.folder(parts.get(0)).ifPresent(sound -> {
            LessonFolder folder = sound.with(
                    LessonFolder.MANIFEST, parts.get(parts.size() - 1).getBytes(UTF_8));
            Fuzz.unlessRefused(() -> folder.preview(Lessons.FIRST_SEED));
            folder.open(Lessons.FIRST_SEED + input.length);
        });
    }
}
