package dev.glasslab.classroom.rooms;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import java.util.List;
import java.util.Map;

/** What a room tells its pages, as docs/api/rooms.md describes it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
public sealed interface News {
    /** An edit that a page missed. It is the page's {@code own} if only its acknowledgement was lost. */
    record Missed(boolean own, List<Op> ops) {}

    /** Someone in the room. A connection that is only to the chip has no cursor, and is peer 0. */
    record Presence(int peer, String name, Person.Role role) {}

    @JsonTypeName("welcome")
    record Welcome(
            int peer,
            long revision,
            long accepted,
            List<Content.File> files,
            Map<String, String> answers,
            List<Missed> missed,
            String lessonVersion)
            implements News {}

    @JsonTypeName("ack")
    record Ack(long revision) implements News {}

    @JsonTypeName("edit")
    record Edit(long revision, int peer, List<Op> ops) implements News {}

    @JsonTypeName("stale")
    record Stale(long revision) implements News {}

    @JsonTypeName("refused")
    record Refused(String text) implements News {}

    @JsonTypeName("unsaved")
    record Unsaved(String text) implements News {}

    @JsonTypeName("people")
    record People(List<Presence> people) implements News {}

    @JsonTypeName("cursor")
    record Cursor(int peer, long revision, String file, int anchor, int head) implements News {}
}
