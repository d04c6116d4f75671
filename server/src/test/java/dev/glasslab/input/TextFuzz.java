package dev.glasslab.input;

import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import java.nio.charset.Charset;
import java.util.stream.Stream;

public final class TextFuzz implements Target {
    @Override
    public Stream<byte[]> seeds() {
        String text = "// 表示 at 20 °C\r\n" + Samples.text(Bundled.path("firmware/benchmarks/poll.c"));
        return Stream.of("UTF-8", "UTF-16", "UTF-16LE", "UTF-32", "windows-31j", "windows-1252")
                .map(name -> text.getBytes(Charset.forName(name)));
    }

    @Override
    public void read(byte[] input) {
        String text = Text.decode("main.c", input);
        if (text.indexOf('\r') >= 0 || text.indexOf(0) >= 0) {
            throw new AssertionError("decoded text has a carriage return or a zero");
        }
    }
}
