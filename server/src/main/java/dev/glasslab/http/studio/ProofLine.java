package dev.glasslab.http.studio;

import dev.glasslab.authoring.Trials;
import dev.glasslab.http.Conversation;
import dev.glasslab.http.Json;
import dev.glasslab.http.Line;
import dev.glasslab.http.Refusal;
import dev.glasslab.input.BadInputException;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Runs a draft's proof when asked, and tells of each step. The proof ends with the line. */
final class ProofLine implements Conversation {
    private record Order(String type) {}

    private final Line line;
    private final Trials trials;
    private volatile boolean closed;

    ProofLine(Line line, Trials trials) {
        this.line = line;
        this.trials = trials;
        line.keepAlive();
    }

    @Override
    public void receive(String message) {
        if (!Json.read(message, Order.class).type.equals("prove")) {
            throw new BadInputException("The one message here has the type \"prove\".");
        }
        var unused = trials.prove(line.caller().param("draft"), this::step).whenComplete((proved, failure) -> {
            if (failure == null) {
                line.send(Map.of("type", "proved", "proved", proved));
            } else if (!closed) {
                line.sendProblem(Refusal.of(failure).message());
            }
        });
    }

    @Override
    public void close() {
        closed = true;
    }

    private void step(int done, int total, String doing) {
        if (closed) {
            throw new CancellationException();
        }
        line.send(Map.of("type", "step", "done", done, "total", total, "doing", doing));
    }
}
