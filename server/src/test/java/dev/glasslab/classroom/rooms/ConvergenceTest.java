package dev.glasslab.classroom.rooms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glasslab.Outside;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.jspecify.annotations.Nullable;

/** The pages' own TypeScript, run by Node, against the server's own Java. See web/test/typists.ts. */
class ConvergenceTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Path WEB = Path.of("../web");
    private static final String BUNDLE = "../.build/typists.cjs";
    private static @Nullable Process node;

    @BeforeContainer
    static void startPages() throws IOException {
        String esbuild =
                WEB.resolve("node_modules/.bin/esbuild").toAbsolutePath().toString();
        Outside.run(List.of(esbuild, "test/typists.ts", "--bundle", "--platform=node", "--outfile=" + BUNDLE), WEB);
        node = new ProcessBuilder("node", BUNDLE).directory(WEB.toFile()).start();
    }

    @AfterContainer
    static void stopPages() {
        Objects.requireNonNull(node).destroy();
    }

    @Property(tries = 25, seed = "340", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void pagesThatTypeDisconnectAndReloadEndWithTheStoredTextAndLoseNothing(@ForAll int seed) throws IOException {
        try (Authority authority = new Authority()) {
            JsonNode end = exchange(seed);
            while (!end.has("copies")) {
                end = exchange(authority.serve(end));
            }
            Content stored = authority.stored();
            assertThat(JSON.convertValue(end.get("copies"), Content[].class)).containsExactly(stored, stored, stored);

            List<String> typed = List.of(JSON.convertValue(end.get("typed"), String[].class));
            Set<String> deleted = Set.of(JSON.convertValue(end.get("deleted"), String[].class));
            List<String> found = stored.files().stream()
                    .flatMapToInt(file -> file.text().codePoints())
                    .filter(character -> character > Byte.MAX_VALUE)
                    .mapToObj(Character::toString)
                    .toList();
            assertThat(found).doesNotHaveDuplicates().isSubsetOf(typed);
            assertThat(typed.stream().filter(character -> !deleted.contains(character)))
                    .isSubsetOf(found);
        }
    }

    private static JsonNode exchange(Object answer) throws IOException {
        Process pages = Objects.requireNonNull(node);
        pages.outputWriter(UTF_8)
                .append(JSON.writeValueAsString(answer))
                .append('\n')
                .flush();
        String request = pages.inputReader(UTF_8).readLine();
        if (request == null) {
            throw new AssertionError(new String(pages.getErrorStream().readAllBytes(), UTF_8));
        }
        return JSON.readTree(request);
    }
}
