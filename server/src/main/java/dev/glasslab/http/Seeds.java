package dev.glasslab.http;

import dev.glasslab.lesson.Lessons;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A browser's seed, which picks its variant of each lesson. A cookie keeps it. */
public final class Seeds {
    private static final String COOKIE = "glasslab-seed";

    /** The longest that browsers allow. Each visit starts it again. */
    private static final Duration KEPT = Duration.ofDays(400);

    private Seeds() {}

    static Optional<Integer> ofBrowser(Context ctx) {
        return parse(ctx.cookie(COOKIE));
    }

    /** The browser's seed, which is drawn now if it has none. */
    static int keep(Context ctx) {
        int seed = ofBrowser(ctx).orElseGet(Lessons::randomSeed);
        Cookies.set(ctx, COOKIE, String.valueOf(seed), KEPT);
        return seed;
    }

    /** A page names the seed that it was made with, so that its bench matches its text even without cookies. */
    public static int asked(Context ctx) {
        String text = ctx.queryParam("seed");
        return text == null ? Lessons.FIRST_SEED : Lessons.checkSeed(parse(text).orElse(0));
    }

    private static Optional<Integer> parse(@Nullable String text) {
        return Optional.ofNullable(text)
                .filter(digits -> digits.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .filter(seed -> seed >= Lessons.FIRST_SEED && seed <= Lessons.LAST_SEED);
    }
}
