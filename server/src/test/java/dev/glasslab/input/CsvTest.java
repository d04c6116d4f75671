package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @Test
    void aTableIsMarkedAsUtf8AndItsNumbersStayNumbers() {
        Csv csv = new Csv(List.of("name", "score")).row("Zoë, \"Z\"", -0.5).row("b", 1.5e-7, null, 100.0);
        assertThat(new String(csv.bytes(), UTF_8))
                .isEqualTo("\uFEFFname,score\r\n\"Zoë, \"\"Z\"\"\",-0.5\r\nb,0.00000015,,100\r\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1+1", "@SUM(A1)", " =1", "＝1"})
    void textThatLooksLikeAFormulaIsDefused(String text) {
        assertThat(new String(new Csv(List.of("a")).row(text, "x;" + text).bytes(), UTF_8))
                .endsWith("'" + text + ",x;'" + text + "\r\n");
    }
}
