package dev.glasslab.classroom.rooms;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** Someone at a shared bench. The id is a learner's or an instructor's, or the name itself for a friend. */
public record Person(String id, String name, Role role) {
    public enum Role {
        /** The bench is theirs. */
        MEMBER,
        /** A teacher who may change things. */
        HELPER,
        /** A teacher who only looks. */
        WATCHER;

        @JsonValue
        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public boolean mayTouch() {
        return role != Role.WATCHER;
    }
}
