package dev.glasslab.http;

import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** Answers with a file to save. */
public final class Download {
    private Download() {}

    /** The name may hold anything that a person has typed. */
    public static Context as(Context ctx, String fileName, String contentType) {
        String name = fileName.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_");
        return ctx.contentType(contentType)
                .header(
                        "Content-Disposition",
                        "attachment; filename=\"" + name.replaceAll("[^\\w. -]", "_") + "\"; filename*=UTF-8''"
                                + URLEncoder.encode(name, StandardCharsets.UTF_8)
                                        .replace("+", "%20"));
    }
}
