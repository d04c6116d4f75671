package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.fuzz.Fuzz;
import dev.glasslab.fuzz.Samples;
import dev.glasslab.fuzz.Target;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

public final class QuantityFuzz implements Target {
    private static final Pattern QUANTITY = Pattern.compile("\\b\\d[\\d.]*[a-zA-Z]\\w*");

    @Override
    public Stream<byte[]> seeds() {
        return Stream.concat(
                        Stream.of("4k7", "10 kΩ", "3,3 V", "1,000,000 Hz", "-1.5e-3 µF"),
                        Samples.files(".*\\.yaml")
                                .flatMap(file ->
                                        QUANTITY.matcher(Samples.text(file)).results())
                                .map(MatchResult::group))
                .distinct()
                .map(Samples::joined);
    }

    @Override
    public void read(byte[] input) {
        for (Quantity quantity : Quantity.values()) {
            Fuzz.unlessRefused(() -> quantity.format(quantity.parse(new String(input, UTF_8), -1e9, 1e9)));
        }
    }
}
