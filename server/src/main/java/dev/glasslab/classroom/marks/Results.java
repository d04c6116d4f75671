package dev.glasslab.classroom.marks;

import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.classroom.Events;
import dev.glasslab.classroom.Premises;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Tells this server of each submission that leaves the queue, once, whichever server graded it. */
final class Results {
    private static final int REMEMBERED = 10_000;

    private final Events events;
    private final SubmissionRows rows;
    private final Map<String, CompletableFuture<Void>> expected = new ConcurrentHashMap<>();
    private final Map<String, Boolean> told = Caffeine.newBuilder()
            .maximumSize(REMEMBERED)
            .<String, Boolean>build()
            .asMap();

    Results(Premises premises) {
        events = premises.events();
        rows = premises.database().table(SubmissionRows.class);
    }

    void expect(String submissionId) {
        expected.putIfAbsent(submissionId, new CompletableFuture<>());
    }

    CompletableFuture<Void> awaited(String submissionId) {
        CompletableFuture<Void> settled = expected.computeIfAbsent(submissionId, id -> new CompletableFuture<>());
        return told.containsKey(submissionId) ? CompletableFuture.completedFuture(null) : settled.copy();
    }

    /** Finds what other servers have finished, in one query if that is nothing. */
    void look() {
        Set<String> gone = new HashSet<>(expected.keySet());
        for (Submission waiting : rows.waiting()) {
            gone.remove(waiting.id());
            expect(waiting.id());
        }
        gone.forEach(this::tell);
    }

    void tell(String submissionId) {
        Submission submission = rows.find(submissionId).orElse(null);
        if (submission != null && submission.isWaiting()) {
            return;
        }
        if (submission != null && told.put(submissionId, true) == null) {
            events.publish(
                    submission.isGraded()
                            ? new Marks.Graded(submission.classId(), Result.of(submission))
                            : new Marks.SetAside(submission.classId(), submission.teamId(), submission.lessonId()));
        }
        Optional.ofNullable(expected.remove(submissionId)).ifPresent(settled -> settled.complete(null));
    }
}
