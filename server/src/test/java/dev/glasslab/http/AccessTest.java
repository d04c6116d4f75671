package dev.glasslab.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.glasslab.authoring.Studio;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Templates;
import dev.glasslab.store.Instructor;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Walks the whole table of routes as each role. Who should be let in is written down apart from the code, in
 * {@code resources/access}: a method, a path, and {@code all} or the roles.
 */
class AccessTest {
    private static final Campus CAMPUS = Campus.shared();
    private static final LessonFolder DRAFT = Templates.all().get(0).folder().without("solution");
    private static final Map<String, List<String>> EXPECTED =
            SmallFiles.list(Path.of("src/test/resources/access")).stream()
                    .flatMap(file -> new String(SmallFiles.read(file, 1 << 16), StandardCharsets.UTF_8).lines())
                    .filter(line -> !line.isBlank())
                    .map(line -> List.of(line.split(" +")))
                    .collect(Collectors.toMap(
                            words -> words.get(0) + " " + words.get(1), words -> words.subList(2, words.size())));

    @Test
    void everyRouteIsListed() {
        assertThat(CAMPUS.server().routes())
                .map(route -> route.method() + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(EXPECTED.keySet());
    }

    @TestFactory
    Stream<DynamicTest> eachRouteLetsInItsRolesAlone() {
        Instructor stranger = CAMPUS.instructor("Stranger");
        Learner outsider = CAMPUS.learner(CAMPUS.newClass(stranger), "Outsider");
        return CAMPUS.server().routes().stream()
                .map(route -> dynamicTest(route.method() + " " + route.path(), () -> walk(route, stranger, outsider)));
    }

    // A class of its own for each route, since some routes remove what they are given.
    private static void walk(Routes.Route route, Instructor stranger, Learner outsider) {
        Instructor teacher = CAMPUS.instructor("Teacher");
        SchoolClass schoolClass = CAMPUS.newClass(teacher);
        Learner mate = CAMPUS.learner(schoolClass, "Mate");
        Map<String, Visitor> roles = new LinkedHashMap<>();
        roles.put("guest", CAMPUS.guest());
        // With the session of another class, under the name of this one's cookie too.
        roles.put(
                "outsider",
                CAMPUS.as(outsider)
                        .withCookie(
                                Cookies.ofLearner(schoolClass.id()),
                                CAMPUS.classroom().people().sessions().open(outsider)));
        roles.put("classmate", CAMPUS.as(CAMPUS.learner(schoolClass, "Classmate")));
        roles.put("mate", CAMPUS.as(mate));
        roles.put("stranger", CAMPUS.as(stranger));
        roles.put("teacher", CAMPUS.as(teacher));
        String draft =
                Studio.of(CAMPUS.classroom()).drafts().create(teacher, DRAFT).id();
        String path = route.path()
                .replace("{draft}", draft)
                .replace("{class}", schoolClass.id())
                .replace("{team}", mate.teamId())
                .replace("{lesson}", "missing-inversion")
                .replaceAll("[{<]\\w+[}>]", "unknown");

        List<String> admitted = roles.keySet().stream()
                .filter(role -> isAdmitted(roles.get(role), route.method(), path))
                .toList();

        List<String> expected = EXPECTED.getOrDefault(route.method() + " " + route.path(), List.of());
        assertThat(admitted)
                .containsExactlyInAnyOrderElementsOf(expected.equals(List.of("all")) ? roles.keySet() : expected);
    }

    private static boolean isAdmitted(Visitor visitor, String method, String path) {
        int status;
        if (method.equals("WS")) {
            status = firstWord(visitor, path) - Line.REFUSED;
        } else {
            Visitor.Answer answer = visitor.send(method, path, method.equals("GET") ? new byte[0] : Map.of());
            status = answer.headers().firstValue("Location").orElse("").startsWith("/sign-in?next=")
                    ? 401
                    : answer.status();
        }
        assertThat(status).isLessThan(500);
        return status != 401 && status != 403;
    }

    /** The close code, or 0 if the server speaks first. It has to, since the test sends it nonsense. */
    private static int firstWord(Visitor visitor, String path) {
        CompletableFuture<Integer> code = new CompletableFuture<>();
        WebSocket socket = visitor.connect(path, new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket webSocket, CharSequence data, boolean last) {
                code.complete(0);
                return null;
            }

            @Override
            public CompletionStage<?> onBinary(WebSocket webSocket, ByteBuffer data, boolean last) {
                code.complete(0);
                return null;
            }

            @Override
            public CompletionStage<?> onClose(WebSocket webSocket, int statusCode, String reason) {
                code.complete(statusCode);
                return null;
            }
        });
        var unused = socket.sendText("nonsense", true);
        int first = code.orTimeout(Lab.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
        socket.abort();
        return first;
    }
}
