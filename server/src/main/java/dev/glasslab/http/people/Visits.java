package dev.glasslab.http.people;

import dev.glasslab.classroom.people.Sessions;
import dev.glasslab.http.Cookies;
import io.javalin.http.Context;
import java.time.Duration;
import java.util.Optional;

/** The sessions in a browser's cookies. */
final class Visits {
    private Visits() {}

    /** Ends the session that it takes the place of. */
    static void begin(Context ctx, Sessions sessions, String cookie, String token, Duration kept) {
        Optional.ofNullable(ctx.cookie(cookie)).ifPresent(sessions::end);
        Cookies.set(ctx, cookie, token, kept);
    }

    static void end(Context ctx, Sessions sessions, String cookie) {
        Optional.ofNullable(ctx.cookie(cookie)).ifPresent(sessions::end);
        Cookies.drop(ctx, cookie);
        ctx.status(204);
    }

    /** The page to go on to, if it is one of this site's. Browsers read {@code //} and {@code /\} as another's. */
    static String next(Context ctx, String otherwise) {
        String next = ctx.queryParam("next");
        return next != null && next.matches("(?!.*//)/[\\w/-]{0,300}") ? next : otherwise;
    }
}
