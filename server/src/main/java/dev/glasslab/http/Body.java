package dev.glasslab.http;

import dev.glasslab.input.BadInputException;
import io.javalin.http.ContentTooLargeResponse;
import io.javalin.http.Context;
import java.io.IOException;

/** Reads a request's body, and no more of it than a limit. */
public final class Body {
    private static final int USUAL_BYTES = 64 * 1024;

    private Body() {}

    /** Strict {@link Json}, of at most 64 kB. */
    public static <T> T json(Context ctx, Class<T> type) {
        return json(ctx, type, USUAL_BYTES);
    }

    public static <T> T json(Context ctx, Class<T> type, int mostBytes) {
        return Json.read(bytes(ctx, mostBytes), type);
    }

    public static byte[] bytes(Context ctx, int mostBytes) {
        return bytes(ctx, mostBytes, "This is too large: the limit is " + mostBytes / 1024 + " kB.");
    }

    static byte[] bytes(Context ctx, int mostBytes, String tooLarge) {
        try {
            byte[] body = ctx.bodyInputStream().readNBytes(mostBytes + 1);
            if (body.length > mostBytes) {
                throw new ContentTooLargeResponse(tooLarge);
            }
            return body;
        } catch (IOException e) {
            throw new BadInputException("The upload broke off before its end.");
        }
    }
}
