package dev.glasslab.http.live;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A team on the wall, but for its glass.
 *
 * @param board the key of its glass's plan, while its bench is open
 * @param state {@code passed} once any submission has, else {@code failing} or {@code untried}
 * @param faults of the latest submission, like the counts of checks
 * @param compileError the first, if the last program that was run had any
 */
record Tile(
        String id,
        String name,
        boolean solo,
        List<Member> members,
        @Nullable String lessonId,
        @Nullable String title,
        @Nullable String board,
        String state,
        int checksPassed,
        int checks,
        List<String> faults,
        boolean grading,
        @Nullable String compileError,
        @Nullable Instant progressAt) {
    record Member(String name, boolean online) {}
}
