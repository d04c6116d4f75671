package dev.glasslab.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Answers every failure: as JSON under {@code /api}, and with a page or plain text elsewhere. */
final class Refusals {
    private Refusals() {}

    static void register(RoutesConfig routes, Pages pages) {
        // Javalin has an answer of its own for the first, which would win over the second.
        routes.exception(HttpResponseException.class, (e, ctx) -> answer(ctx, Refusal.of(e), pages));
        routes.exception(Exception.class, (e, ctx) -> answer(ctx, Refusal.of(e), pages));
    }

    private static void answer(Context ctx, Refusal refusal, Pages pages) {
        ctx.status(refusal.status());
        if (ctx.path().startsWith("/api/")) {
            ctx.json(Map.of("message", refusal.message()));
        } else if (refusal.status() == 401 && ctx.method().equals(HandlerType.GET)) {
            ctx.redirect("/sign-in?next=" + URLEncoder.encode(ctx.path(), StandardCharsets.UTF_8));
        } else if (refusal.status() == 404 || ctx.attribute(Caller.ATTRIBUTE) != null) {
            pages.refusal(ctx, refusal);
        } else {
            ctx.result(refusal.message() + "\n");
        }
    }
}
