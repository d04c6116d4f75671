package dev.glasslab.authoring;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Typed;
import dev.glasslab.classroom.library.Versions;
import dev.glasslab.grading.Proof;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.store.Edition;
import dev.glasslab.store.EditionRows;
import dev.glasslab.store.Instructor;
import java.util.List;

/** The numbered versions of instructors' lessons. Only files that have passed the proof become one. */
public final class Editions {
    private static final int MOST = 200;
    private static final int LONGEST_NOTE = 200;

    private final Premises premises;
    private final Versions versions;
    private final Drafts drafts;
    private final Trials trials;
    private final EditionRows rows;

    Editions(Premises premises, Versions versions, Drafts drafts, Trials trials) {
        this.premises = premises;
        this.versions = versions;
        this.drafts = drafts;
        this.trials = trials;
        rows = premises.database().table(EditionRows.class);
    }

    /** The newest first. */
    public List<Edition> of(String draftId) {
        return rows.ofDraft(draftId);
    }

    /** The newest of each lesson of theirs that has any. */
    public List<Edition> latestOf(Instructor author) {
        return rows.latestOf(author.id());
    }

    public LessonFolder folder(String draftId, int number) {
        return of(draftId).stream()
                .filter(edition -> edition.number() == number)
                .findFirst()
                .map(edition -> versions.folder(edition.versionId()))
                .orElseThrow(() -> RefusedException.unknown("version of this lesson"));
    }

    /** If nothing has changed since the newest version, that is the answer. */
    public Edition publish(String draftId, int revision, String note) {
        String tidyNote = Typed.text("A note", note, LONGEST_NOTE);
        LessonFolder folder = drafts.read(draftId, revision).folder();
        Proof proof = trials.latest(draftId)
                .filter(proved -> proved.digest().equals(folder.digest()))
                .map(Trials.Proved::proof)
                .orElseThrow(() ->
                        RefusedException.conflict("The lesson has not been proved as it is now. Run the proof first."));
        if (!proof.holds()) {
            throw RefusedException.conflict(
                    "The proof does not hold: " + proof.problems().get(0));
        }
        String versionId = versions.keep(folder);
        return premises.database().transaction(draftId, () -> {
            List<Edition> earlier = of(draftId);
            if (earlier.isEmpty() || !earlier.get(0).versionId().equals(versionId)) {
                if (earlier.size() >= MOST) {
                    throw RefusedException.conflict(
                            "A lesson has at most " + MOST + " versions. Go on in a copy of it.");
                }
                rows.add(draftId, earlier.size() + 1, versionId, tidyNote, premises.now());
            }
            return of(draftId).get(0);
        });
    }
}
