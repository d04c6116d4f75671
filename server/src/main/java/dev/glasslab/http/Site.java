package dev.glasslab.http;

import dev.glasslab.input.BadInputException;
import io.javalin.config.Key;
import io.javalin.http.Context;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where a server listens, and where people find it.
 *
 * @param port 0 for any free one
 * @param publicUrl the address of the proxy in front of it, with no path, if it has one
 */
public record Site(String host, int port, @Nullable URI publicUrl) {
    static final Key<Site> KEY = new Key<>("site");

    /** Takes the public address as it was typed. */
    public static Site of(String host, int port, @Nullable String publicUrl) {
        if (publicUrl == null) {
            return new Site(host, port, null);
        }
        // As a browser writes it in the header Origin.
        String origin = publicUrl
                .toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
        BadInputException malformed =
                new BadInputException("--public-url needs an address with no path, such as https://lab.example.");
        try {
            URI url = new URI(origin).parseServerAuthority();
            if (!origin.matches("https?://[^/@?#]+")) {
                throw malformed;
            }
            return new Site(host, port, url);
        } catch (URISyntaxException e) {
            throw malformed;
        }
    }

    public static Site of(Context ctx) {
        return ctx.appData(KEY);
    }

    public boolean isSecure() {
        return publicUrl != null && "https".equals(publicUrl.getScheme());
    }

    /** Such as {@code https://lab.example}, for links that are passed on. */
    public String origin(Context ctx) {
        return publicUrl != null ? publicUrl.toString() : "http://" + ctx.host();
    }

    /** A proxy adds the address that it sees last. Those before it are the client's own word. */
    public String clientAddress(Context ctx) {
        String forwarded = publicUrl == null ? null : ctx.header("X-Forwarded-For");
        return forwarded == null
                ? ctx.req().getRemoteAddr()
                : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
    }
}
