package dev.glasslab.store;

import java.time.Instant;

/**
 * An instructor's own lesson, without its files.
 *
 * @param revision goes up with every change
 * @param digest of its files, and so the id that they would have as a version
 */
public record Draft(
        String id,
        String instructorId,
        String lessonId,
        String title,
        int revision,
        String digest,
        Instant changedAt) {}
