package dev.glasslab.input;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import java.util.stream.Stream;

public final class SvgFuzz implements Target {
    @Override
    public Stream<byte[]> seeds() {
        return Samples.contents(".*\\.svg");
    }

    @Override
    public void read(byte[] input) {
        Svg.parse("picture.svg", input).markup();
    }
}
