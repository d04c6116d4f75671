package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class YamlTest {
    private static Map<String, Object> data(String text) {
        return YamlText.data("a.yaml", text.getBytes(UTF_8));
    }

    private static String with(String text, String key, @Nullable Object value) {
        return new String(YamlText.with("a.yaml", text.getBytes(UTF_8), key, value), UTF_8);
    }

    @Test
    void aliasesCountAsIfTheyWereWrittenOut() {
        String laughs = "a0: &a0 [ha]\n"
                + IntStream.range(0, 12)
                        .mapToObj(i -> "a%d: &a%d [%s]\n".formatted(i + 1, i + 1, ("*a" + i + ",").repeat(4)))
                        .collect(Collectors.joining());
        assertThatThrownBy(() -> data(laughs)).hasMessageStartingWith("a.yaml:10: With its aliases written out");
        assertThatThrownBy(() -> data("a: &a " + "x".repeat(9999) + "\nb: [" + "*a,".repeat(200) + "]"))
                .hasMessageContaining("1 MiB");
        assertThatThrownBy(() -> data("a: &a [*a]")).hasMessageStartingWith("a.yaml:1: A * starts an alias");
        String deep = "[".repeat(12) + "%s" + "]".repeat(12);
        assertThatThrownBy(() -> data("a: &a " + deep.formatted("x") + "\nb: " + deep.formatted("*a")))
                .hasMessageStartingWith("a.yaml:2: Lists and maps may nest 20");
        assertThat(data("a: &a [1]\nb: *a")).containsEntry("b", List.of(1));
    }

    @Test
    void aTagIsRefused() {
        assertThatThrownBy(() -> data("a: 1\nb: !!java.io.File [x]"))
                .hasMessageStartingWith("a.yaml:2: A ! starts a tag");
    }

    @Test
    void settingAKeyLeavesTheOtherLinesAlone() {
        String text = "# top\na: 1 # one\nb:\n  - old\n\n# about c\nc: x\n";
        assertThat(with(text, "b", List.of(Map.of("k", " 4.2")))).isEqualTo(text.replace("old", "{k: \" 4.2\"}"));
        assertThat(with(text, "b", null)).isEqualTo("# top\na: 1 # one\n\n# about c\nc: x\n");
        assertThat(with(text, "d", true)).isEqualTo(text + "d: true\n");
    }

    @Test
    void aKeyCanBeSetInBracesAndUnderAnAnchor() {
        assertThat(data(with("{a: 1,\n b: 2}", "a", 3))).isEqualTo(Map.of("a", 3, "b", 2));
        assertThat(data(with("a: &x [1]\nb: *x", "a", 3))).isEqualTo(Map.of("a", 3, "b", List.of(1)));
    }

    @Property(seed = "1", tries = 300)
    void anyTextComesBackAsItWasWritten(
            @ForAll
                    @StringLength(max = 8)
                    @Chars({'a', '0', '1', '.', ' ', '\n', ':', '#', '-', '"', '\'', '*', '{', '$', '~', 'Ω'})
                    String text) {
        for (Object value : List.of(text, List.of(Map.of("k", text)))) {
            assertThat(data(with("a: 1\n\nb: 2\n", "a", value))).isEqualTo(Map.of("a", value, "b", 2));
        }
    }
}
