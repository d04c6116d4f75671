package dev.glasslab.http;

import java.util.List;

/** A teacher's socket to the class: the wall, and presenting. */
public final class WallFuzz extends SocketFuzz {
    private final Visitor visitor = campus.as(teacher);

    public WallFuzz() {
        super("""
                {"type":"stage","shown":true}
                {"type":"wall","shown":true}\f{"type":"seen"}\f{"type":"ack","frames":1}
                {"type":"point","file":"main.c","line":1,"segment":2,"secondsPerDivision":0.002}
                """);
    }

    @Override
    void talk(List<String> messages) {
        try (Talk talk = visitor.connect(classPath + "/live")) {
            send(talk, messages);
        }
    }
}
