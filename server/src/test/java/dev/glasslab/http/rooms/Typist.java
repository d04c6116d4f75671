package dev.glasslab.http.rooms;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.http.Talk;
import dev.glasslab.http.Visitor;
import java.util.List;
import java.util.Map;

/** A page at a bench's document, which inserts at the start of the first file. */
final class Typist implements AutoCloseable {
    final Talk talk;
    final JsonNode welcome;
    private long sequence;

    Typist(Visitor visitor, String path) {
        this(visitor, path, Tokens.id(), -1);
    }

    Typist(Visitor visitor, String path, String client, long revision) {
        talk = visitor.connect(path);
        talk.send(Map.of("type", "hello", "client", client, "revision", revision));
        welcome = talk.next("welcome");
        sequence = welcome.get("accepted").asLong();
    }

    /** As it was on arrival. */
    String text() {
        return welcome.at("/files/0/text").asText();
    }

    /** On the text of a revision, which had so many characters more than on arrival. */
    void insert(long base, int added, String line) {
        push(base, Map.of("op", "change", "file", "f0", "changes", List.of(List.of(0, line), text().length() + added)));
    }

    void push(long base, Object... ops) {
        talk.send(Map.of("type", "push", "sequence", ++sequence, "base", base, "ops", ops));
    }

    @Override
    public void close() {
        talk.close();
    }
}
