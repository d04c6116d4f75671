package dev.glasslab.http;

import static dev.glasslab.http.Lab.LESSON;
import static dev.glasslab.http.Lab.get;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.circuit.Boards;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Bundled;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesTest {
    @Test
    void healthCheckAnswers() {
        assertThat(get("/healthz").statusCode()).isEqualTo(200);
    }

    @Test
    void homeLeadsToTheLessonAndToEveryBoard() {
        String home = get("/").body();
        assertThat(home).contains("href=\"" + LESSON + '"');
        assertThat(Boards.names()).isNotEmpty().allSatisfy(name -> {
            assertThat(home).contains("href=\"/boards/" + name + '"');
            assertThat(get("/boards/" + name).statusCode()).isEqualTo(200);
        });
    }

    @Test
    void lessonPageHoldsTheStarterAndNotTheSolution() throws IOException {
        JsonNode setup = Lab.setup(get(LESSON).body());
        assertThat(setup.at("/starter/0/text").asText()).isEqualTo(Lab.starter());
        String solution = Files.readString(Bundled.path("lessons/missing-inversion/solution/main.c"));
        assertThat(setup.toString()).doesNotContain(Json.write(solution));
    }

    @Test
    void lessonsPicturesAreServedAndMayRunNoScript() {
        assertThat(firstGroups("src=\"(/lessons/[^\"]*)\"", get(LESSON).body()))
                .isNotEmpty()
                .allSatisfy(path -> {
                    var picture = get(path);
                    assertThat(picture.body()).contains("<svg");
                    assertThat(picture.headers()
                                    .firstValue("Content-Security-Policy")
                                    .orElseThrow())
                            .contains("default-src 'none'", "sandbox");
                });
    }

    @Test
    void pagesAllowNothingInlineAndHaveANewNonceEachTime() {
        var page = get(LESSON);
        String policy = page.headers().firstValue("Content-Security-Policy").orElseThrow();
        String nonce = firstGroups("'nonce-([^']+)'", policy).get(0);
        assertThat(policy).contains("default-src 'none'").doesNotContain("unsafe");
        assertThat(page.body()).contains(nonce);
        assertThat(get(LESSON).body()).doesNotContain(nonce);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/nowhere",
                "/lessons/nowhere",
                "/boards/nowhere",
                "/assets/nowhere.js",
                LESSON + "/solution/main.c",
                LESSON + "/pictures/lesson.yaml"
            })
    void unknownAddressGetsThe404Page(String path) {
        var answer = get(path);
        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.body()).contains("<h1>Not found</h1>");
    }

    @Test
    void serverOnLoopbackAnswersOnlyToLoopbackNames() throws IOException {
        assertThat(answerToHost("localhost:9000")).startsWith("HTTP/1.1 200");
        assertThat(answerToHost("localhost.example")).startsWith("HTTP/1.1 403").contains("--host");
    }

    @Test
    void takenPortIsExplained() {
        int port = Lab.SERVER.port();
        assertThatThrownBy(() -> WebServer.start(new Site("127.0.0.1", port, null), Lab.CAMPUS.classroom()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Port " + port + " is taken");
    }

    /** The JDK's client does not let this header be set. */
    private static String answerToHost(String host) throws IOException {
        try (Socket socket = new Socket(Lab.address("http", "").getHost(), Lab.SERVER.port())) {
            String request = "GET /healthz HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(request.getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private static List<String> firstGroups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
