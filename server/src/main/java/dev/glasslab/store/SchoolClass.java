package dev.glasslab.store;

import java.time.Instant;
import java.time.ZoneId;

/**
 * A class of learners.
 *
 * @param code what learners type to join
 * @param locked whether newcomers are turned away
 */
public record SchoolClass(String id, String code, String name, String timeZone, boolean locked, Instant createdAt) {
    public ZoneId zone() {
        return ZoneId.of(timeZone);
    }
}
