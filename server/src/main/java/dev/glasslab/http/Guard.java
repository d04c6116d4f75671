package dev.glasslab.http;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HandlerType;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps the pages of other sites from using the lab through a visitor's browser. */
final class Guard {
    static final String POLICY_HEADER = "Content-Security-Policy";

    private static final Pattern LOOPBACK_NAME = Pattern.compile("([\\w-]+\\.)*localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private final String boundHost;
    private final boolean onLoopback;
    private final @Nullable URI publicUrl;

    Guard(Site site) {
        InetAddress address = new InetSocketAddress(site.host(), 0).getAddress();
        boundHost = site.host();
        onLoopback = address != null && address.isLoopbackAddress();
        publicUrl = site.publicUrl();
    }

    /** The policy of a page. CodeMirror adds its styles at run time, which the nonce allows. */
    static String pagePolicy(String nonce) {
        return "default-src 'none'; script-src 'self'; style-src 'self' 'nonce-" + nonce + "'; img-src 'self' data:; "
                + "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    void check(Context ctx) {
        // Whatever is not a page may do nothing, even a lesson's SVG that is opened by itself.
        ctx.header(POLICY_HEADER, "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'; sandbox");
        ctx.header("X-Content-Type-Options", "nosniff");
        ctx.header("Referrer-Policy", "same-origin");
        ctx.header("Cross-Origin-Resource-Policy", "same-origin");
        ctx.header("Cache-Control", "no-cache");
        checkHost(ctx);
        if (!ctx.method().equals(HandlerType.GET)) {
            checkOrigin(ctx);
        }
    }

    void checkUpgrade(Context ctx) {
        checkHost(ctx);
        checkOrigin(ctx);
    }

    /** Any site can point a name of its own at 127.0.0.1, and the browser then takes the lab for part of that site. */
    private void checkHost(Context ctx) {
        String name = host(ctx).replaceFirst(":\\d+$", "");
        if (onLoopback
                && !LOOPBACK_NAME.matcher(name).matches()
                && !name.equalsIgnoreCase(boundHost)
                && !(publicUrl != null && name.equalsIgnoreCase(publicUrl.getHost()))) {
            throw new ForbiddenResponse("This server listens on loopback, and answers only to localhost and 127.0.0.1."
                    + " To reach it under another name, start it with --host, or behind a proxy with --public-url.");
        }
    }

    /** Browsers always name the origin of these requests. Other clients need not, and act for nobody else. */
    private void checkOrigin(Context ctx) {
        String origin = ctx.header("Origin");
        if (origin != null && !isOwn(origin, host(ctx))) {
            throw new ForbiddenResponse("The request comes from a page of another site.");
        }
    }

    private boolean isOwn(String origin, String host) {
        String name = origin.replaceFirst("^https?://", "");
        // Anyone on the network can forge a page of the public name without TLS.
        return (publicUrl != null && name.equalsIgnoreCase(publicUrl.getAuthority()))
                ? origin.equalsIgnoreCase(publicUrl.toString())
                : name.equalsIgnoreCase(host);
    }

    private static String host(Context ctx) {
        return Objects.toString(ctx.header("Host"), "").toLowerCase(Locale.ROOT);
    }
}
