package dev.glasslab.lesson;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

public final class MarkdownFuzz implements Target {
    private final Map<String, byte[]> pictures =
            Map.of("balance.svg", Samples.bytes(Bundled.path("lessons/missing-inversion/pictures/balance.svg")));

    @Override
    public Stream<byte[]> seeds() {
        return Samples.contents(".*\\.md");
    }

    @Override
    public void read(byte[] input) {
        Markdown markdown = new Markdown("lesson", pictures, Samples.choice(List.of(true, false), input));
        Markdown.withPrediction(markdown.html(Text.decode("lesson.md", input), "lesson.md", 1));
    }
}
