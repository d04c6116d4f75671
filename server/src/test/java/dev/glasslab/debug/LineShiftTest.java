package dev.glasslab.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineShiftTest {
    @ParameterizedTest
    @CsvSource({"abc, abc, 123", "abc, xyabc, 345", "abc, ac, 102", "abc, aXc, 123", "abcd, xaXcyd, 2346", "abc, z, 100"
    })
    void linesFollowInsertionsDeletionsAndChangesInPlace(String before, String after, String moved) {
        LineShift shift = new LineShift(String.join("\n", before.split("")), String.join("\n", after.split("")));
        assertThat(IntStream.rangeClosed(1, before.length()).map(shift::of).toArray())
                .isEqualTo(moved.chars().map(digit -> digit - '0').toArray());
    }
}
