package dev.glasslab.classroom.rooms;

import dev.glasslab.classroom.Premises;
import dev.glasslab.classroom.RefusedException;
import dev.glasslab.classroom.Tokens;
import dev.glasslab.store.LeaseRows;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps two servers from writing one document. Whoever is asked for a room takes its lease over without waiting, since
 * the former holder can write nothing more from that moment.
 */
final class Leases {
    /** Two servers that are both asked would otherwise do nothing but take turns. */
    private static final Duration UNTOUCHABLE = Duration.ofSeconds(2);

    /** Its subject is the id of a class or of an invitation. */
    record Lease(String subject, boolean ofClass, String token) {}

    private final String server = Tokens.id();
    private final Premises premises;
    private final LeaseRows rows;
    private final Map<String, Lease> held = new ConcurrentHashMap<>();

    Leases(Premises premises) {
        this.premises = premises;
        rows = premises.database().table(LeaseRows.class);
    }

    Lease hold(String subject, boolean ofClass) {
        Lease lease = held.get(subject);
        return lease != null
                ? lease
                : held.computeIfAbsent(subject, key -> take(new Lease(subject, ofClass, Tokens.id())));
    }

    boolean holds(String subject) {
        return held.containsKey(subject);
    }

    boolean holds(Lease lease) {
        return lease.equals(held.get(lease.subject));
    }

    /** Inside a transaction: whether the lease is still this server's, as it then stays until the end. */
    boolean confirm(Lease lease) {
        return rows.confirm(lease.subject, lease.token);
    }

    /** Those that another server has taken, or whose subject is gone. */
    List<Lease> lost() {
        List<Lease> believed = List.copyOf(held.values());
        Set<String> tokens = believed.isEmpty() ? Set.of() : rows.tokensOf(server);
        return believed.stream().filter(lease -> !tokens.contains(lease.token)).toList();
    }

    /** Whether this is news. */
    boolean forget(Lease lease) {
        return held.remove(lease.subject, lease);
    }

    void release(Lease lease) {
        held.computeIfPresent(lease.subject, (subject, current) -> {
            rows.release(subject, lease.token);
            return current.equals(lease) ? null : current;
        });
    }

    void releaseAll() {
        premises.database()
                .change(server, () -> held.values().forEach(lease -> rows.release(lease.subject, lease.token)));
        held.clear();
    }

    private Lease take(Lease lease) {
        String subject = lease.subject;
        premises.database().change("lease " + subject, () -> {
            Instant now = premises.now();
            // Either way round, since the clocks of two servers differ.
            if (rows.takenAt(subject)
                    .filter(then -> Duration.between(then, now).abs().compareTo(UNTOUCHABLE) < 0)
                    .isPresent()) {
                throw new RefusedException(
                        RefusedException.Why.BUSY, "This bench is moving to another server. Try again in a moment.");
            }
            rows.take(
                    subject, lease.ofClass ? subject : null, lease.ofClass ? null : subject, server, lease.token, now);
        });
        return lease;
    }
}
