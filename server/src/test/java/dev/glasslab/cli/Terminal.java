package dev.glasslab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs commands in this process. */
final class Terminal {
    private Terminal() {}

    /** What it printed, once it has ended as expected. */
    static String glasslab(int exit, Object... words) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(Main.execute(
                        out, out, Arrays.stream(words).map(String::valueOf).toArray(String[]::new)))
                .as("%s", text)
                .isEqualTo(exit);
        return text.toString();
    }
}
