package dev.glasslab.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.glasslab.input.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonReaderTest {
    private static final String GOOD = """
            format: 1
            title: A test
            board: avr340
            scenarios:
              - {name: steady, for: 2s}
            checks:
              - {name: reading, title: Reads 42, display: "  4.2"}
              - {name: dc, title: No DC, dc: {within: 50mV}}
            """;

    @TempDir
    Path folder;

    private Lesson read(String yaml, String markdown) throws IOException {
        Files.writeString(folder.resolve("lesson.yaml"), yaml);
        Files.writeString(folder.resolve("lesson.md"), markdown);
        for (String program : new String[] {"starter", "solution"}) {
            Files.writeString(Files.createDirectories(folder.resolve(program)).resolve("main.c"), "");
        }
        return Lessons.open(folder.toString(), 1);
    }

    @Test
    void aScenarioJudgesItsSecondHalfInOneStretchUnlessToldOtherwise() throws IOException {
        Lesson lesson = read(GOOD, "");
        assertThat(lesson.scenarios()).extracting(Scenario::window).containsExactly(new Window(1, 2, 1));
        assertThat(lesson.checks())
                .extracting(check -> ((Check.OnBench) check.clauses().get(0)).demand())
                .containsExactly(new Demand.Reading("  4.2"), new Demand.NoDc(0.05));
    }

    @Test
    void textCannotRunCodeOrLoadFromElsewhere() throws IOException {
        String html = read(GOOD, "<script>x()</script>\n\n[a](javascript:x()) ![b](https://example.org/b.png)")
                .html();
        assertThat(html)
                .doesNotContain("<script", "javascript:", "example.org")
                .contains("&lt;script&gt;", "/pictures/b.png");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1        | format: 2                       | 1 | reads format 1
            avr340           | avr430                          | 3 | Did you mean avr340?
            avr340           | ../board.yaml                   | 3 | in the lesson's folder
            for: 2s          | for: 600s                       | 5 | to 120 s
            for: 2s          | for: 2s, stretch: 1.5s          | 5 | to 1 s
            display          | dispaly                         | 7 | Did you mean display?
            4.2              | 4                               | 7 | no reading of this glass's 4 digits
            display: "       | display: “4”, advice: "         | 7 | straight quotes
            name: dc         | name: reading                   | 8 | used twice
            , dc: {within: 50mV} | ''                          | 8 | exactly one of the keys
            """)
    void aFaultIsNamedWithItsFileAndLine(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(GOOD.replace(right, wrong), ""))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("lesson.yaml:" + line + ": ")
                .hasMessageContaining(cause);
    }
}
