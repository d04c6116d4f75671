package dev.glasslab.store;

import java.time.Instant;

/** A published version of an instructor's lesson. The first has the number 1. */
public record Edition(
        String draftId, int number, String versionId, String title, String summary, String note, Instant publishedAt) {}
