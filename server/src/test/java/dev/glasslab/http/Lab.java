package dev.glasslab.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.TestDatabases;
import dev.glasslab.toolchain.Toolchain;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;

/** A real server on a free port, which all the tests of this package share, and a client for it. */
final class Lab {
    static final String LESSON = "/lessons/missing-inversion";
    static final Duration PATIENCE = Duration.ofSeconds(45);
    static final Toolchain TOOLCHAIN = Toolchain.sandboxed();
    static final Lessons LESSONS = Lessons.builtIn();
    static final Campus CAMPUS = Campus.on(TestDatabases.fresh(), Clock.systemUTC());
    static final WebServer SERVER = CAMPUS.server();
    static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Lab() {}

    static URI address(String scheme, String path) {
        return address(SERVER, scheme, path);
    }

    private static URI address(WebServer server, String scheme, String path) {
        return URI.create(scheme + "://127.0.0.1:" + server.port() + path);
    }

    static HttpResponse<String> get(String path, String... headers) {
        return send(HttpRequest.newBuilder(address("http", path)), headers);
    }

    static HttpResponse<String> post(String path, String body, String... headers) {
        return post(SERVER, path, body, headers);
    }

    static HttpResponse<String> post(WebServer server, String path, String body, String... headers) {
        return send(
                HttpRequest.newBuilder(address(server, "http", path)).POST(HttpRequest.BodyPublishers.ofString(body)),
                headers);
    }

    static JsonNode json(String text) {
        try {
            return Json.MAPPER.readTree(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What a workbench page is told at the start. */
    static JsonNode setup(String page) {
        return json(StringEscapeUtils.unescapeHtml4(page.replaceFirst("(?s).*data-setup=\"([^\"]*)\".*", "$1")));
    }

    static String upload(String name, byte[] bytes) {
        return Json.write(Map.of("files", List.of(Map.of("name", name, "base64", bytes))));
    }

    /** Opens a bench for the page at this path, and gives the bench's own path. */
    static String openBench(String page) {
        return "/api/benches/"
                + json(post("/api" + page + "/benches", "").body()).get("id").asText();
    }

    static JsonNode submit(String path, String source) {
        return json(post(path, upload("main.c", source.getBytes(UTF_8))).body());
    }

    static String starter() {
        return new String(
                LESSONS.find("missing-inversion").orElseThrow().starter().get(0).bytes(), UTF_8);
    }

    private static HttpResponse<String> send(HttpRequest.Builder request, String... headers) {
        if (headers.length > 0) {
            request.headers(headers);
        }
        return CLIENT.sendAsync(request.timeout(PATIENCE).build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
