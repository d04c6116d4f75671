package dev.glasslab.http;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;

/** Renders the templates in {@code web/templates}. */
public final class Pages {
    private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);

    Pages() {}

    /** Besides the model, a template may take {@code nonce}, and {@code caller} unless its route is public. */
    public void render(Context ctx, String template, Map<String, Object> model) {
        String nonce = UUID.randomUUID().toString();
        Map<String, Object> parameters = new HashMap<>(model);
        parameters.put("nonce", nonce);
        parameters.put("caller", ctx.attribute(Caller.ATTRIBUTE));
        StringOutput page = new StringOutput();
        templates.render(template + ".jte", parameters, page);
        ctx.header(Guard.POLICY_HEADER, Guard.pagePolicy(nonce));
        ctx.contentType("text/html; charset=utf-8").result(page.toString().strip());
    }

    void refusal(Context ctx, Refusal refusal) {
        render(ctx, "refusal", Map.of("refusal", refusal));
    }
}
