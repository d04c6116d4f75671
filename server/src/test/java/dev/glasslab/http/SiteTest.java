package dev.glasslab.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    private static final WebServer PROXIED = WebServer.start(
            Site.of("127.0.0.1", 0, "https://lab.example"), Campus.shared().classroom());

    @AfterAll
    static void stop() {
        PROXIED.close();
    }

    // Java's own client will not name another host.
    private static String ask(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), PROXIED.port())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.0\r\n" + String.join("\r\n", headers) + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @Test
    void behindTlsCookiesAreSecure() throws IOException {
        assertThat(ask("GET /", "Host: lab.example"))
                .startsWith("HTTP/1.1 200")
                .containsPattern("Set-Cookie: .*; SameSite=Lax; HttpOnly; Secure");
    }

    @Test
    void onlyThePublicNameIsAddedToThoseOfLoopback() throws IOException {
        assertThat(ask("GET /", "Host: other.example")).startsWith("HTTP/1.1 403");
    }

    @ParameterizedTest
    @CsvSource({
        "lab.example, https://lab.example, 201",
        "127.0.0.1, https://lab.example, 201",
        "lab.example, http://lab.example, 403",
        "lab.example, https://lab.example.other.example, 403",
        "lab.example, null, 403"
    })
    void onlyTheLabsOwnPagesMayChangeAnything(String host, String origin, int status) throws IOException {
        assertThat(ask("POST /api/boards/avr340/benches", "Host: " + host, "Origin: " + origin))
                .startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @CsvSource({
        "HTTPS://Lab.Example:443/, https://lab.example",
        "http://lab.example:80, http://lab.example",
        "https://lab.example:80, https://lab.example:80"
    })
    void thePublicAddressIsWrittenAsBrowsersWriteIt(String typed, String origin) {
        assertThat(Site.of("127.0.0.1", 0, typed).publicUrl()).hasToString(origin);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lab.example", "https://school.example/lab", "https://", "https://a..b", "https://[:]"})
    void anAddressThatIsNoOriginIsRefused(String typed) {
        assertThatThrownBy(() -> Site.of("127.0.0.1", 0, typed)).hasMessageContaining("--public-url needs");
    }

    @Test
    void metricsHaveTheirOwnPortAndNameNoIds() {
        Visitor learner = new Visitor(PROXIED.port());
        Visitor prometheus = new Visitor(PROXIED.serveMetrics(0));
        learner.get("/boards/avr340");

        assertThat(learner.get("/metrics").status()).isEqualTo(404);
        await().untilAsserted(() -> assertThat(prometheus.get("/metrics").text())
                .contains("route=\"GET /boards/{board}\",status=\"200\"", "glasslab_database_up 1", "jvm_memory")
                .doesNotContain("avr340"));
    }
}
