package dev.glasslab.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** A client that keeps its cookies, as a browser does. */
public final class Visitor {
    public record Answer(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        /** Of a success. */
        public JsonNode json() {
            assertThat(status).as(text()).isBetween(200, 299);
            return Lab.json(text());
        }

        /** Of a refusal, which must have this status. */
        public String refusal(int expected) {
            assertThat(status).as(text()).isEqualTo(expected);
            return Lab.json(text()).get("message").asText();
        }
    }

    private final int port;
    private final Map<String, String> cookies = new ConcurrentHashMap<>();

    Visitor(int port) {
        this.port = port;
    }

    public Visitor withCookie(String name, String value) {
        cookies.put(name, value);
        return this;
    }

    public Answer get(String path) {
        return send("GET", path, new byte[0]);
    }

    public Answer post(String path, Object body) {
        return send("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return send("PUT", path, body);
    }

    public Answer delete(String path) {
        return send("DELETE", path, new byte[0]);
    }

    /** Bytes go as a file, and anything else as JSON. Headers are pairs of name and value. */
    public Answer send(String method, String path, Object body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Lab.PATIENCE)
                .header("Cookie", cookieHeader())
                .header("Content-Type", body instanceof byte[] ? "application/octet-stream" : "application/json")
                .method(
                        method,
                        HttpRequest.BodyPublishers.ofByteArray(
                                body instanceof byte[] bytes
                                        ? bytes
                                        : Json.write(body).getBytes(UTF_8)));
        for (int index = 0; index < headers.length; index += 2) {
            request.setHeader(headers[index], headers[index + 1]);
        }
        HttpResponse<byte[]> response = Lab.CLIENT
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        for (String header : response.headers().allValues("Set-Cookie")) {
            HttpCookie cookie = HttpCookie.parse(header).get(0);
            cookies.compute(cookie.getName(), (name, old) -> cookie.getMaxAge() == 0 ? null : cookie.getValue());
        }
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    public Talk connect(String path) {
        return new Talk(listener -> connect(path, listener));
    }

    public WebSocket connect(String path, WebSocket.Listener listener) {
        return Lab.CLIENT
                .newWebSocketBuilder()
                .header("Cookie", cookieHeader())
                .buildAsync(URI.create("ws://127.0.0.1:" + port + path), listener)
                .join();
    }

    private String cookieHeader() {
        return cookies.entrySet().stream()
                .map(cookie -> cookie.getKey() + "=" + cookie.getValue())
                .collect(Collectors.joining("; "));
    }
}
