package dev.glasslab.classroom;

import dev.glasslab.bench.Benches;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.store.Database;
import dev.glasslab.toolchain.Toolchain;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** What every part of the classroom works with. Whoever made these also closes them. */
public record Premises(
        Database database, Clock clock, Events events, Toolchain toolchain, Lessons lessons, Benches benches) {
    public Premises(Database database, Clock clock, Toolchain toolchain, Lessons lessons, Benches benches) {
        this(database, clock, new Events(), toolchain, lessons, benches);
    }

    /** As fine as the database keeps it, so that a row reads back equal. */
    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MILLIS);
    }
}
