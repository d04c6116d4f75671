package dev.glasslab.http;

import static dev.glasslab.http.Lab.LESSON;
import static dev.glasslab.http.Lab.openBench;
import static dev.glasslab.http.Lab.submit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.circuit.Segment;
import java.net.http.WebSocketHandshakeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StreamTest {
    private static final Segment PROBE =
            Lab.LESSONS.find("missing-inversion").orElseThrow().probe();

    private final String bench = openBench(LESSON);

    @Test
    void starterStreamsItsReadingAndItsDcInASmallPartOfTheBudget() throws InterruptedException {
        submit(bench + "/run", Lab.starter());
        try (Watcher watcher = new Watcher(bench)) {
            watcher.send(scope(PROBE, 0.005, true));
            watcher.until(frame -> frame.display().equals("2048"));
            Received.Trace difference = watcher.until(frame -> frame.traces().containsKey(4))
                    .traces()
                    .get(4);
            assertThat(Math.abs(difference.meanVolts())).isGreaterThan(0.5f);

            int bytes = 0;
            for (int frame = 0; frame < 30; frame++) {
                bytes += watcher.next().bytes();
            }
            assertThat(bytes).as("bytes in a second's frames").isLessThan(15_000);
        }
    }

    @Test
    void slowViewerLosesFramesWhileTheBenchRunsOn() throws InterruptedException {
        submit(bench + "/run", Lab.starter());
        try (Watcher slow = new Watcher(bench);
                Watcher quick = new Watcher(bench)) {
            quick.until(frame -> slow.frames.size() >= Outlet.MAX_UNACKNOWLEDGED_FRAMES);
            float stalledAt = quick.next().seconds();
            float later = quick.until(frame -> frame.seconds() > stalledAt + 1).seconds();
            assertThat(slow.frames).hasSize(Outlet.MAX_UNACKNOWLEDGED_FRAMES);

            for (int frame = 0; frame < Outlet.MAX_UNACKNOWLEDGED_FRAMES; frame++) {
                slow.next();
            }
            assertThat(slow.next().seconds()).isGreaterThanOrEqualTo(later);
        }
    }

    @Test
    void evidenceOfAFailedCheckReachesTheScopeOfABenchThatIsOff() throws InterruptedException {
        JsonNode failed = submit(bench + "/check", Lab.starter()).findParents("evidence").stream()
                .filter(check -> !check.get("passed").asBoolean())
                .findFirst()
                .orElseThrow();
        Segment segment = Lab.LESSONS
                .find("missing-inversion")
                .orElseThrow()
                .board()
                .segments()
                .get(failed.at("/evidence/segment").asInt());
        try (Watcher watcher = new Watcher(bench)) {
            watcher.send("{\"type\": \"power-off\"}");
            watcher.until(frame -> frame.power() == 0);
            watcher.send(
                    scope(segment, failed.at("/evidence/secondsPerDivision").asDouble(), false));
            watcher.send(Json.write(Map.of("type", "evidence", "check", failed.get("name"))));
            watcher.until(frame -> frame.traces().containsKey(4)
                    && Math.abs(frame.traces().get(4).meanVolts()) > 1);

            watcher.send("{\"type\": \"vcd\"}");
            assertThat(watcher.reply().get("text").asText()).contains("$enddefinitions");
        }
    }

    @Test
    void badMessagesAreExplainedAndTheStreamGoesOn() throws InterruptedException {
        Map<String, String> causes = Map.of(
                "hello",
                "JSON object",
                "{\"type\": \"reboot\"}",
                "\"type\"",
                "{\"type\": \"ack\"}",
                "\"frames\"",
                "{\"type\": \"evidence\", \"check\": \"dc\"}",
                "no recording",
                "{\"type\": \"serial\", \"text\": \"" + "x".repeat(1025) + "\"}",
                "at most 1024 bytes",
                scope(PROBE, 0.005, true).replace("-1, -1", "-1, 999"),
                "no node 999",
                scope(PROBE, 1000, true),
                "division");
        try (Watcher watcher = new Watcher(bench)) {
            for (var cause : causes.entrySet()) {
                watcher.send(cause.getKey());
                JsonNode reply = watcher.reply();
                assertThat(reply.get("type").asText()).isEqualTo("problem");
                assertThat(reply.get("text").asText()).contains(cause.getValue());
            }
            submit(bench + "/run", Lab.starter());
            watcher.until(frame -> frame.power() == 1);
        }
    }

    @Test
    void oversizedMessageEndsTheConnection() {
        try (Watcher watcher = new Watcher(bench)) {
            watcher.send(" ".repeat(Switchboard.MAX_MESSAGE_BYTES + 1));
            assertThat(watcher.closeCode()).isEqualTo(1009);
        }
    }

    @Test
    void lostBenchHasItsOwnCloseCode() {
        try (Watcher watcher = new Watcher("/api/benches/gone")) {
            assertThat(watcher.closeCode()).isEqualTo(4404);
        }
    }

    @Test
    void crowdedBenchTurnsTheNextViewerAway() throws InterruptedException {
        List<Watcher> crowd = new ArrayList<>();
        try {
            while (crowd.size() < 256) {
                crowd.add(new Watcher(bench));
            }
            for (Watcher watcher : crowd) {
                watcher.next();
            }
            try (Watcher late = new Watcher(bench)) {
                assertThat(late.closeCode()).isEqualTo(4429);
            }
        } finally {
            crowd.forEach(Watcher::close);
        }
    }

    @Test
    void pageOfAnotherSiteCannotWatch() {
        assertThatThrownBy(() -> new Watcher(bench, "http://other.example"))
                .cause()
                .isInstanceOfSatisfying(
                        WebSocketHandshakeException.class,
                        refusal ->
                                assertThat(refusal.getResponse().statusCode()).isEqualTo(403));
    }

    private static String scope(Segment segment, double secondsPerDivision, boolean running) {
        return """
                {"type": "scope", "channels": [%s, %s, -1, -1], "plus": 1, "minus": 0, "secondsPerDivision": %s,
                 "triggerTrace": 0, "rising": true, "triggerVolts": null, "running": %s, "delayDivisions": 0}""".formatted(segment.common().index(), segment.line().index(), secondsPerDivision, running);
    }
}
