package dev.glasslab.classroom.marks;

import dev.glasslab.store.Learner;
import dev.glasslab.store.Submission;
import dev.glasslab.store.SubmissionRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Submissions by learner and lesson, read once for a whole table. */
final class Book {
    private record Key(String learnerId, String lessonId) {}

    private final Map<Key, List<Submission>> submissions = new HashMap<>();

    /** The submissions are in order of arrival. */
    Book(List<Submission> all, List<SubmissionRows.Member> members) {
        Map<String, List<SubmissionRows.Member>> bySubmission =
                members.stream().collect(Collectors.groupingBy(SubmissionRows.Member::submissionId));
        for (Submission submission : all) {
            for (SubmissionRows.Member member : bySubmission.getOrDefault(submission.id(), List.of())) {
                submissions
                        .computeIfAbsent(new Key(member.learnerId(), submission.lessonId()), key -> new ArrayList<>())
                        .add(submission);
            }
        }
    }

    List<Submission> of(Learner learner, String lessonId) {
        return submissions.getOrDefault(new Key(learner.id(), lessonId), List.of());
    }
}
