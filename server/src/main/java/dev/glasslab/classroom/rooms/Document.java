package dev.glasslab.classroom.rooms;

import dev.glasslab.store.DocumentRows;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the database holds of a bench's files: a snapshot, and the log of edits. Only the writer changes one. */
final class Document {
    static final int SNAPSHOT_EVERY = 200;
    /** A page that has missed more works out what changed by comparing the texts. */
    static final int EDITS_KEPT = 1000;

    private static final int SNAPSHOT_BYTES = 64 * 1024;
    private static final int CLIENTS_KEPT = 500;
    /** To note the time at every keystroke would double the writer's work. */
    private static final Duration TOUCH_EVERY = Duration.ofSeconds(5);

    /** An edit, and the count that its page gave it. */
    record Entry(String client, long sequence, List<Op> ops) {}

    private record Accepted(String client, long sequence) {}

    private record Snapshot(Content content, List<Accepted> accepted) {}

    private final String id;
    private final DocumentRows rows;
    /** By client, the longest silent first. It outlasts the log, so that no page has to guess what arrived. */
    private final Map<String, Long> accepted = new LinkedHashMap<>();

    private final Map<String, Long> changedAt = new HashMap<>();
    private final long loadedAt;
    private volatile Content content;
    private volatile long revision;
    private long snapshotAt;
    private long bytesSinceSnapshot;
    private boolean inDoubt;
    private volatile Instant touchDue = Instant.MIN;

    private Document(String id, DocumentRows rows, DocumentRows.Packed packed) {
        this.id = id;
        this.rows = rows;
        Snapshot snapshot = Packing.unpack(packed.content(), Snapshot.class);
        snapshot.accepted.forEach(last -> accepted.put(last.client, last.sequence));
        content = snapshot.content;
        loadedAt = packed.revision();
        snapshotAt = loadedAt;
        revision = loadedAt;
    }

    static String idOf(String teamId, String lessonId) {
        return teamId + "/" + lessonId;
    }

    static Optional<Document> load(String id, DocumentRows rows) {
        return rows.snapshot(id).map(packed -> {
            Document document = new Document(id, rows, packed);
            for (DocumentRows.Packed edit : rows.editsAfter(id, packed.revision())) {
                Entry entry = Packing.unpack(edit.content(), Entry.class);
                document.advance(entry, document.content.after(entry.ops), edit.content().length);
            }
            return document;
        });
    }

    /** At revision 0 a document is a starter that nobody has touched. */
    static void begin(String id, DocumentRows rows, long revision, Content content) {
        rows.putSnapshot(id, revision, Packing.pack(new Snapshot(content, List.of())));
    }

    String id() {
        return id;
    }

    Content content() {
        return content;
    }

    long revision() {
        return revision;
    }

    long acceptedFrom(String client) {
        return accepted.getOrDefault(client, 0L);
    }

    /** Whether a file, or the names, may have changed after a revision. */
    boolean hasChanged(String part, long since) {
        // A file that has no entry was deleted, or never touched. Deleting changes the names.
        return changedAt.getOrDefault(part, exists(part) ? loadedAt : changedAt.getOrDefault(Op.NAMES, loadedAt))
                > since;
    }

    /** Nothing, if the log no longer reaches back so far. */
    List<Entry> after(long since) {
        List<DocumentRows.Packed> edits = since < 0 || since >= revision ? List.of() : rows.editsAfter(id, since);
        return edits.isEmpty() || edits.get(0).revision() != since + 1
                ? List.of()
                : edits.stream()
                        .map(edit -> Packing.unpack(edit.content(), Entry.class))
                        .toList();
    }

    /** Notes the time of work if that is due, which also locks the row. False if that finds the document gone. */
    boolean touch(Instant now, boolean always) {
        if (!always && now.isBefore(touchDue)) {
            return true;
        }
        touchDue = now.plus(TOUCH_EVERY);
        return rows.touch(id, now);
    }

    /** It may have been deleted with its team. */
    void touchSoon() {
        touchDue = Instant.MIN;
    }

    /** Comes first in each transaction. It stores only what is committed already, so it is safe to repeat. */
    void tidy() {
        if (inDoubt) {
            rows.removeEditsAfter(id, revision);
        }
        if (isSnapshotDue()) {
            List<Accepted> last = accepted.entrySet().stream()
                    .map(entry -> new Accepted(entry.getKey(), entry.getValue()))
                    .toList();
            rows.putSnapshot(id, revision, Packing.pack(new Snapshot(content, last)));
            rows.removeEditsUpTo(id, bytesSinceSnapshot > SNAPSHOT_BYTES ? snapshotAt : revision - EDITS_KEPT);
        }
    }

    /** The transaction in which {@link #tidy} ran is committed. */
    void tidied() {
        inDoubt = false;
        if (isSnapshotDue()) {
            snapshotAt = revision;
            bytesSinceSnapshot = 0;
        }
    }

    /** A commit that seemed to fail may yet have reached the disk. What nobody was told of is taken back. */
    void doubt() {
        inDoubt = true;
        touchSoon();
    }

    /** Gives the size of what it wrote. */
    int write(long at, Entry entry) {
        byte[] packed = Packing.pack(entry);
        rows.addEdit(id, at, packed);
        return packed.length;
    }

    /** The entry is committed. */
    void advance(Entry entry, Content next, int bytes) {
        long now = revision + 1;
        content = next;
        revision = now;
        bytesSinceSnapshot += bytes;
        entry.ops.forEach(op -> op.reliesOn().forEach(part -> changedAt.put(part, now)));
        changedAt.keySet().removeIf(part -> !exists(part));
        accepted.remove(entry.client);
        accepted.put(entry.client, entry.sequence);
        if (accepted.size() > CLIENTS_KEPT) {
            accepted.remove(accepted.keySet().iterator().next());
        }
    }

    private boolean exists(String part) {
        return part.equals(Op.NAMES)
                || content.files().stream().anyMatch(file -> file.id().equals(part));
    }

    private boolean isSnapshotDue() {
        return revision - snapshotAt >= SNAPSHOT_EVERY || bytesSinceSnapshot > SNAPSHOT_BYTES;
    }
}
