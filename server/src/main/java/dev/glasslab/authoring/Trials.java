package dev.glasslab.authoring;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glasslab.classroom.GradingTurns;
import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.grading.Grader;
import dev.glasslab.grading.Proof;
import dev.glasslab.grading.Proposals;
import dev.glasslab.input.Daemons;
import dev.glasslab.store.Draft;
import dev.glasslab.store.DraftRows;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** The work on a draft that takes seconds: proposing its checks, and proving it. An author has one under way at a time. */
public final class Trials {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** A proof, and the digest of the files that it is about. */
    public record Proved(String digest, Proof proof) {}

    private final Premises premises;
    private final GradingTurns turns;
    private final Drafts drafts;
    private final DraftRows rows;
    private final Grader grader;
    private final Executor threads = Executors.newCachedThreadPool(Daemons.named("trial"));
    private final Set<String> busyAuthors = ConcurrentHashMap.newKeySet();

    Trials(Premises premises, GradingTurns turns, Drafts drafts) {
        this.premises = premises;
        this.turns = turns;
        this.drafts = drafts;
        rows = premises.database().table(DraftRows.class);
        grader = new Grader(premises.toolchain());
    }

    public CompletableFuture<Proposals> propose(String draftId) {
        Drafts.Contents contents = drafts.read(draftId);
        return start(contents.draft(), turn -> Proposals.of(contents.folder(), grader));
    }

    /** Proves the draft as it is now, and keeps the result. What the progress throws ends the proof. */
    public CompletableFuture<Proved> prove(String draftId, Proof.Progress progress) {
        Drafts.Contents contents = drafts.read(draftId);
        return start(
                        contents.draft(),
                        turn -> Proof.of(contents.folder(), grader, (done, total, doing) -> {
                            turn.next();
                            progress.at(done, total, doing);
                        }))
                .thenApply(proof -> keep(draftId, new Proved(contents.draft().digest(), proof)));
    }

    /** The latest, which may be of files that have changed since. */
    public Optional<Proved> latest(String draftId) {
        return rows.proof(draftId).map(stored -> {
            try {
                return new Proved(stored.digest(), JSON.readValue(stored.proof(), Proof.class));
            } catch (JsonProcessingException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private Proved keep(String draftId, Proved proved) {
        premises.database().change(draftId, () -> {
            if (rows.find(draftId).isPresent()) {
                rows.putProof(
                        draftId, proved.digest, JSON.valueToTree(proved.proof).toString());
            }
        });
        return proved;
    }

    private <T> CompletableFuture<T> start(Draft draft, Function<GradingTurns.Turn, T> work) {
        if (!busyAuthors.add(draft.instructorId())) {
            throw RefusedException.conflict(
                    "A proof or a proposal of yours is still under way. Try again in a moment.");
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        GradingTurns.Turn turn = turns.await();
                        return turn.run(() -> work.apply(turn));
                    } finally {
                        busyAuthors.remove(draft.instructorId());
                    }
                },
                threads);
    }
}
