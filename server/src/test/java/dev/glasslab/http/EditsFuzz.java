package dev.glasslab.http;

import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Co-editing, on one document that lives on. A base of 1000000 stands for its latest revision. */
public final class EditsFuzz extends SocketFuzz {
    private final Visitor visitor = campus.as(learner);

    public EditsFuzz() {
        super("""
                {"type":"cursor","revision":0,"file":"f0","anchor":1,"head":2}
                {"type":"push","sequence":1,"base":1000000,"ops":[{"op":"answer","name":"q","value":"a"}]}
                {"type":"push","sequence":1,"base":1000000,"ops":[{"op":"create","file":"f1","name":"a.h","text":"ab"},\
                {"op":"change","file":"f1","changes":[1,[1,"x"]]},{"op":"delete","file":"f1"}]}
                {"type":"push","sequence":1,"base":1000000,"ops":[{"op":"rename","file":"f0","name":"a.c"}],\
                "keep":[{"note":"old","files":[{"name":"a.c","text":"x"}],"answers":{"q":"a"}}]}
                {"type":"hello","client":"another-page","revision":0}
                """);
    }

    @Override
    void talk(List<String> messages) {
        try (Talk talk = visitor.connect(benchPath + "/edits")) {
            talk.send(Map.of("type", "hello", "client", UUID.randomUUID().toString(), "revision", -1));
            String revision = talk.next("welcome").get("revision").asText();
            send(
                    talk,
                    messages.stream()
                            .map(message -> message.replace("1000000", revision))
                            .toList());
        }
    }
}
