package dev.glasslab.circuit;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.Yaml;
import java.util.Map;
import java.util.stream.Stream;

public final class BoardFuzz implements Target {
    @Override
    public Stream<byte[]> seeds() {
        return Samples.contents(".*/(boards/.*|board)\\.yaml");
    }

    @Override
    public void read(byte[] input) {
        Boards.read("board.yaml", FileSet.of(Map.of("board.yaml", input), new FileSet.Limit(1, Yaml.MOST_BYTES)));
    }
}
