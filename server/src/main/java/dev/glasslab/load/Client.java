package dev.glasslab.load;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.http.Json;
import java.io.IOException;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** One person's browser, as the server sees it. A request that the server could not take is an error, and is sent again. */
final class Client {
    static final Duration PATIENCE = Duration.ofMinutes(2);
    static final long RETRY_MILLIS = 250;

    private final HttpClient http;
    private final URI site;
    private final Tally tally;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    Client(HttpClient http, URI site, Tally tally) {
        this.http = http;
        this.site = site;
        this.tally = tally;
    }

    Client another() {
        return another(tally);
    }

    Client another(Tally own) {
        return new Client(http, site, own);
    }

    Tally tally() {
        return tally;
    }

    void visit(String path) throws InterruptedException {
        var unused = send(path, HttpRequest.newBuilder());
    }

    JsonNode get(String path) throws InterruptedException {
        return Json.read(send(path, HttpRequest.newBuilder()), JsonNode.class);
    }

    JsonNode post(String path, Object body) throws InterruptedException {
        String answer = send(
                path,
                HttpRequest.newBuilder()
                        .header("Content-Type", "application/json")
                        .POST(HttpRequest.BodyPublishers.ofString(Json.write(body))));
        return Json.read(answer.isEmpty() ? "{}" : answer, JsonNode.class);
    }

    CompletableFuture<WebSocket> connect(String path, WebSocket.Listener listener) {
        return http.newWebSocketBuilder()
                .header("Cookie", cookieHeader())
                .connectTimeout(PATIENCE)
                .buildAsync(URI.create(site.toString().replaceFirst("^http", "ws") + path), listener);
    }

    private String send(String path, HttpRequest.Builder builder) throws InterruptedException {
        HttpRequest request = builder.uri(site.resolve(path))
                .header("Cookie", cookieHeader())
                .timeout(PATIENCE)
                .build();
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            String failure;
            boolean passing = true;
            try {
                HttpResponse<String> response = http.send(request, HttpResponse.BodyHandlers.ofString());
                if (response.statusCode() < 300) {
                    response.headers().allValues("Set-Cookie").stream()
                            .flatMap(header -> HttpCookie.parse(header).stream())
                            .forEach(cookie -> cookies.put(cookie.getName(), cookie.getValue()));
                    return response.body();
                }
                failure = response.statusCode() + " "
                        + response.body().lines().findFirst().orElse("");
                passing = response.statusCode() > 500 || response.statusCode() == 429;
            } catch (IOException e) {
                failure = e.toString();
            }
            String error = request.method() + " " + path + ": " + failure;
            if (!passing || System.nanoTime() - deadline > 0) {
                throw new IllegalStateException(error);
            }
            tally.interruption(error);
            Thread.sleep(RETRY_MILLIS);
        }
    }

    private String cookieHeader() {
        return cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }
}
