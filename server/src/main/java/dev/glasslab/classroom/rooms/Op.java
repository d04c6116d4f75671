package dev.glasslab.classroom.rooms;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Set;

/** One step of an edit. A file keeps its id when its name changes. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "op")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Op.Change.class, name = "change"),
    @JsonSubTypes.Type(value = Op.Create.class, name = "create"),
    @JsonSubTypes.Type(value = Op.Rename.class, name = "rename"),
    @JsonSubTypes.Type(value = Op.Delete.class, name = "delete"),
    @JsonSubTypes.Type(value = Op.Answer.class, name = "answer")
})
public sealed interface Op {
    /** Stands for the list of files and their names. No file has this id. */
    String NAMES = "/";

    /** What must not have changed since its page last heard, for the step to mean what it did there. */
    Set<String> reliesOn();

    record Change(String file, List<Object> changes) implements Op {
        @Override
        public Set<String> reliesOn() {
            return Set.of(file);
        }
    }

    record Create(String file, String name, String text) implements Op {
        @Override
        public Set<String> reliesOn() {
            return Set.copyOf(List.of(NAMES, file));
        }
    }

    record Rename(String file, String name) implements Op {
        @Override
        public Set<String> reliesOn() {
            return Set.of(NAMES);
        }
    }

    record Delete(String file) implements Op {
        @Override
        public Set<String> reliesOn() {
            return Set.copyOf(List.of(NAMES, file));
        }
    }

    /** The last answer stands. */
    record Answer(String name, String value) implements Op {
        @Override
        public Set<String> reliesOn() {
            return Set.of();
        }
    }
}
