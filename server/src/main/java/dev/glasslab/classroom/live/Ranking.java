package dev.glasslab.classroom.live;

import dev.glasslab.classroom.marks.Result;
import dev.glasslab.input.BadInputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the teams that pass a race are ranked by. Figures are as coarse as the scoreboard, so what looks equal is. */
enum Ranking {
    TIME,
    CURRENT,
    AWAKE,
    FLASH,
    RAM;

    private static final MathContext FIGURES = new MathContext(3);

    static Ranking named(String name) {
        return Arrays.stream(values())
                .filter(ranking -> ranking.key().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("A race is ranked by time, current, awake, flash or ram."));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The less the better. Null if it was not measured. */
    @Nullable
    Double figure(Result result, long millis) {
        return switch (this) {
            case TIME -> Double.valueOf(seconds(millis));
            case CURRENT -> rounded(result.amperes());
            case AWAKE -> rounded(result.awakeShare());
            case FLASH -> Double.valueOf(result.flashBytes());
            case RAM -> Double.valueOf(result.ramBytes());
        };
    }

    /** In whole tenths. */
    static double seconds(long millis) {
        long tenths = millis / 100;
        return tenths / 10.0;
    }

    private static @Nullable Double rounded(@Nullable Double value) {
        return value == null || !Double.isFinite(value)
                ? null
                : BigDecimal.valueOf(value).round(FIGURES).doubleValue();
    }
}
