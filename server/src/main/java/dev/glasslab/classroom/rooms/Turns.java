package dev.glasslab.classroom.rooms;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Keeps a fast typist from starving a slow connection. A page whose edit came too late has a claim on the files in it,
 * and the edits of others wait until it has sent its own again, or has taken too long.
 */
final class Turns {
    static final Duration PATIENCE = Duration.ofSeconds(3);

    /** The page has been told of everything up to the revision. */
    private record Claim(Set<String> parts, long revision, Instant until) {}

    private final Map<Editing, Claim> claims = new LinkedHashMap<>();

    /** Whether someone else has an earlier claim on any of these parts. */
    boolean mustWait(Editing page, Set<String> parts) {
        return claims.entrySet().stream()
                .takeWhile(claim -> !claim.getKey().equals(page))
                .anyMatch(claim -> !Collections.disjoint(claim.getValue().parts, parts));
    }

    /** A page keeps its place in the line, unless it has ignored what it was told. */
    void claim(Editing page, Set<String> parts, long base, long revision, Instant now) {
        Claim earlier = claims.get(page);
        if (earlier != null && base < earlier.revision) {
            claims.remove(page);
        }
        claims.put(page, new Claim(parts, revision, now.plus(PATIENCE)));
    }

    void release(Editing page) {
        claims.remove(page);
    }

    /** The time does not run out for a page whose edit is here, waiting behind another's. */
    void expire(Instant now, Set<Editing> waiting) {
        claims.entrySet()
                .removeIf(claim -> !claim.getKey().isOpen()
                        || (!waiting.contains(claim.getKey()) && now.isAfter(claim.getValue().until)));
    }
}
