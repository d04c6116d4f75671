package dev.glasslab.http.rooms;

import dev.glasslab.classroom.rooms.Peer;
import dev.glasslab.classroom.rooms.Person;
import dev.glasslab.classroom.rooms.Run;
import dev.glasslab.http.Json;
import dev.glasslab.http.Line;
import dev.glasslab.http.Report;

/** A WebSocket, as a room sees it. */
record LinePeer(Line line, Door door, Door.Query query) implements Peer {
    /** The standard's code for "connect again". */
    private static final int RESTART = 1012;

    private record Ran(String type, int version, String by, Report report) {}

    LinePeer(Line line, Door door) {
        this(line, door, Door.Query.of(line));
    }

    @Override
    public Person person() {
        return door.person(line.caller(), query);
    }

    @Override
    public void tell(Object message) {
        Object json =
                message instanceof Run run ? new Ran("ran", run.version(), run.by(), Report.of(run.build())) : message;
        line.sendText(escapeSurrogates(Json.write(json)));
    }

    @Override
    public void dismiss(String why) {
        line.close(RESTART, why);
    }

    /** An edit may hold half a pair, which UTF-8 cannot carry. */
    private static String escapeSurrogates(String json) {
        StringBuilder escaped = new StringBuilder(json.length());
        for (int index = 0; index < json.length(); index++) {
            char unit = json.charAt(index);
            if (Character.isSurrogate(unit)) {
                escaped.append("\\u").append(Integer.toHexString(unit));
            } else {
                escaped.append(unit);
            }
        }
        return escaped.toString();
    }
}
