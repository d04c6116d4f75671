package dev.glasslab.http;

import io.javalin.http.Context;
import java.time.Duration;

/** The lab's cookies. No script can read one, and no other site's request to change something carries one. */
public final class Cookies {
    public static final String INSTRUCTOR = "glasslab-instructor";
    public static final String LEARNER_PREFIX = "glasslab-learner-";

    private Cookies() {}

    /** One for each class, so that a browser can be in several. */
    public static String ofLearner(String classId) {
        return LEARNER_PREFIX + classId;
    }

    public static void set(Context ctx, String name, String value, Duration kept) {
        ctx.res()
                .addHeader(
                        "Set-Cookie",
                        name + "=" + value + "; Path=/; Max-Age=" + kept.toSeconds() + "; SameSite=Lax; HttpOnly"
                                + (Site.of(ctx).isSecure() ? "; Secure" : ""));
    }

    public static void drop(Context ctx, String name) {
        set(ctx, name, "", Duration.ZERO);
    }
}
