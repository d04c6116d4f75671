package dev.glasslab.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that a teacher knows of a learner.
 *
 * @param code their personal code, which lets its holder in as them
 * @param studentId from the roster, or empty
 * @param arrivedAt when they first came in, if they have
 */
public record LearnerCard(
        String id,
        String teamId,
        String name,
        String code,
        String studentId,
        @Nullable Instant arrivedAt) {}
