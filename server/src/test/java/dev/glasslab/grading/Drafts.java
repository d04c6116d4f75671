package dev.glasslab.grading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.bench.TestFirmware;
import dev.glasslab.lesson.LessonFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;

/** Small lessons on the avr340 board, whose solution shows 2048. */
final class Drafts {
    static final Grader GRADER = new Grader(TestFirmware.TOOLCHAIN);

    private Drafts() {}

    static String driver(String macro) {
        try (InputStream in = Drafts.class.getResourceAsStream("/grading/driver.c")) {
            return "#define " + macro + "\n" + new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static LessonFolder with(String yaml) {
        return LessonFolder.of(
                "draft",
                Map.of(
                        "lesson.yaml", ("format: 1\ntitle: T\nboard: avr340\n" + yaml).getBytes(UTF_8),
                        "lesson.md", new byte[0],
                        "starter/main.c", "int main(void) { for (;;) {} }".getBytes(UTF_8),
                        "solution/main.c", driver("SOUND").getBytes(UTF_8)));
    }
}
