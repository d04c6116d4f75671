package dev.glasslab.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebugStreamTest {
    private static final String INSPECT =
            "{\"type\": \"inspect\", \"view\": \"variables\", \"open\": [], \"place\": null}";

    @Test
    void aFoldedDebuggerSendsNothingAndAnOpenOneItsParts() throws InterruptedException {
        String bench = Lab.openBench(Lab.LESSON);
        Lab.submit(bench + "/run", Lab.starter());
        try (Watcher watcher = new Watcher(bench)) {
            watcher.send("{\"type\": \"pace\", \"share\": 0}");
            for (int frame = 0; frame < 5; frame++) {
                watcher.next();
            }
            watcher.send("{\"type\": \"visit\", \"check\": \"dc\"}");
            assertThat(watcher.reply().path("text").asText()).contains("Press Check");

            watcher.send(INSPECT);
            JsonNode message = watcher.reply();
            while (!message.has("variables")) {
                watcher.next();
                message = watcher.reply();
            }
            assertThat(message.get("variables").findValuesAsText("name")).contains("dark", "step");
            assertThat(message.at("/program/sources/main.c").asText()).isEqualTo(Lab.starter());
        }
    }

    @Test
    void aCheckThatFailsOnlyInAHiddenScenarioCanBeNeitherVisitedNorShown() throws InterruptedException {
        String bench = Lab.openBench("/lessons/millivolt-meter");
        assertThat(Lab.submit(bench + "/check", "int main(void) { for (;;) {} }")
                        .findParents("weight"))
                .filteredOn(check -> check.get("name").asText().equals("keeps-following"))
                .singleElement()
                .satisfies(check -> assertThat(check.get("message").asText()).contains("hidden scenario"));
        try (Watcher watcher = new Watcher(bench)) {
            watcher.send("{\"type\": \"visit\", \"check\": \"keeps-following\"}");
            assertThat(watcher.reply().path("text").asText()).contains("cannot replay");
            watcher.send("{\"type\": \"evidence\", \"check\": \"keeps-following\"}");
            assertThat(watcher.reply().path("text").asText()).contains("no recording");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"type": "travel", "by": "line", "forwards": true}                           | program
            {"type": "travel", "by": "mile", "forwards": true}                           | "by"
            {"type": "rewind", "seconds": -1}                                            | 0 seconds or more
            {"type": "break-line", "file": "a.c", "line": -1, "below": 0, "on": true}    | no such line
            {"type": "break-pin", "node": 999, "on": true}                               | no node 999
            {"type": "break-dc", "segment": 32, "volts": 0.05}                           | no segment 32
            {"type": "break-dc", "segment": -1, "volts": 9}                              | to 5.5 V
            {"type": "cause", "startSeconds": 0, "trace": 5, "column": 0}                | no such trace
            """)
    void whatCannotBeDoneIsExplained(String command, String words) throws InterruptedException {
        try (Watcher watcher = new Watcher(Lab.openBench(Lab.LESSON))) {
            watcher.send(command);
            assertThat(watcher.reply().path("text").asText()).contains(words);
        }
    }

    @Test
    void aMereViewerMayLookAndDoNothingElse() {
        assertThat(DebugCommand.Looking.class.getPermittedSubclasses())
                .extracting(Class::getSimpleName)
                .containsExactlyInAnyOrder("Inspect", "Fold", "FindCause");
        assertThat(Json.read(INSPECT, Command.class).isPersonal()).isTrue();
        assertThat(Json.read("{\"type\": \"rewind\", \"seconds\": 1}", Command.class)
                        .isPersonal())
                .isFalse();
    }
}
