package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Typed;
import dev.glasslab.lesson.Work;
import dev.glasslab.store.HistoryRows;
import dev.glasslab.toolchain.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The versions of every bench. */
public final class History {
    /** Of one bench. Past either limit the oldest go, runs before the rest. A submission always stays. */
    static final int MOST_VERSIONS = 500;

    private static final long MOST_BYTES = 8 << 20;
    private static final int LONGEST_NOTE = 120;

    public enum Kind {
        RUN,
        /** Of a bench whose checks are not handed in. */
        CHECK,
        SUBMISSION,
        /** What a reset, a deletion, an upload or a restore was about to replace. */
        KEPT,
        /** Work from elsewhere. */
        BROUGHT;

        String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A version that is still to get its number. */
    record Draft(Kind kind, String author, String note, boolean built, byte[] packed) {
        static Draft of(Kind kind, String author, String note, boolean built, Work work) {
            String words = Typed.text("A note", note, LONGEST_NOTE + 2 * Limits.NAME_CHARACTERS);
            return new Draft(kind, author, words, built, Packing.pack(work));
        }
    }

    private final Premises premises;
    private final HistoryRows rows;

    History(Premises premises) {
        this.premises = premises;
        rows = premises.database().table(HistoryRows.class);
    }

    public List<HistoryRows.Version> newestFirst(String documentId) {
        return rows.newestFirst(documentId);
    }

    public Work work(String documentId, int number) {
        return rows.content(documentId, number)
                .map(packed -> Packing.unpack(packed, Work.class))
                .orElseThrow(() -> RefusedException.unknown("version"));
    }

    Optional<HistoryRows.Version> lastBuilt(String documentId) {
        return rows.lastBuilt(documentId);
    }

    boolean has(String documentId, Draft draft) {
        return rows.has(documentId, draft.kind.word(), draft.packed);
    }

    /** In a transaction that has touched the document, which keeps two from taking one number. */
    int add(String documentId, Draft draft) {
        List<HistoryRows.Size> earlier = rows.sizes(documentId);
        int number = earlier.isEmpty() ? 1 : earlier.get(0).number() + 1;
        rows.add(
                documentId,
                new HistoryRows.Version(
                        number, draft.kind.word(), draft.author, draft.note, draft.built, premises.now()),
                draft.packed);
        prune(documentId, earlier, draft.packed.length);
        return number;
    }

    private void prune(String documentId, List<HistoryRows.Size> earlier, long newBytes) {
        List<HistoryRows.Size> dearestFirst = earlier.stream()
                .filter(version -> !version.kind().equals(Kind.SUBMISSION.word()))
                .sorted(Comparator.comparing(version -> version.kind().equals(Kind.RUN.word())))
                .toList();
        long bytes = newBytes;
        int count = 1;
        for (HistoryRows.Size version : dearestFirst) {
            bytes += version.bytes();
            if (++count > MOST_VERSIONS || bytes > MOST_BYTES) {
                rows.remove(documentId, version.number());
            }
        }
    }
}
