package dev.glasslab.classroom.rooms;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** Something for the writer to do in a room. */
sealed interface Job {
    /** A page has connected, and knows the document up to a revision; -1 if not at all. */
    record Hello(Editing page, long revision) implements Job {}

    record Push(Editing page, long base, Document.Entry entry, List<History.Draft> kept) implements Job {
        Set<String> parts() {
            return entry.ops().stream().flatMap(op -> op.reliesOn().stream()).collect(Collectors.toSet());
        }
    }

    record Keep(History.Draft draft, CompletableFuture<Integer> number) implements Job {}

    /** Has the edits that wait for their turn looked at again. */
    record Nudge() implements Job {}
}
