package dev.glasslab.http.people;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.glasslab.classroom.people.People;
import dev.glasslab.http.Limiter;
import dev.glasslab.http.Site;
import dev.glasslab.store.Learner;
import dev.glasslab.store.SchoolClass;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.time.Duration;
import java.util.Optional;

/**
 * Looks up the codes that people type, and limits the wrong ones from each address. A class code that an address has
 * got right is no secret from it, and works there even while someone at that address uses up the allowance.
 */
final class CodeGate {
    // Two typos for each of 200 learners.
    private static final int TYPOS = 400;

    private final People people;
    private final Limiter classCodes = new Limiter("wrong codes from this network", TYPOS, Duration.ofSeconds(5));
    // These are 450,000 times harder to guess, so the wait can be short.
    private final Limiter personalCodes = new Limiter("wrong codes from this network", TYPOS, Duration.ofMillis(500));
    private final Cache<String, Boolean> known = Caffeine.newBuilder()
            .maximumSize(100_000)
            .expireAfterAccess(Duration.ofDays(14))
            .build();

    CodeGate(People people) {
        this.people = people;
    }

    SchoolClass schoolClass(Context ctx, String code) {
        Optional<SchoolClass> found = people.classes().withCode(code);
        if (found.isPresent() && known.getIfPresent(key(ctx, found.get())) != null) {
            return found.get();
        }
        SchoolClass schoolClass = counted(
                ctx, classCodes, found, "No class has that code. Check it against the one that your instructor shows.");
        reveal(ctx, schoolClass);
        return schoolClass;
    }

    Learner learner(Context ctx, String code) {
        return counted(
                ctx,
                personalCodes,
                people.learners().withCode(code),
                "Nobody has that personal code. Check it, or ask your instructor to look yours up.");
    }

    /** Notes that this address has been shown the class's code. */
    void reveal(Context ctx, SchoolClass schoolClass) {
        known.put(key(ctx, schoolClass), true);
    }

    // Past the limit a right code is refused like a wrong one, or the limit would hide nothing.
    private static <T> T counted(Context ctx, Limiter limiter, Optional<T> found, String otherwise) {
        String address = Site.of(ctx).clientAddress(ctx);
        limiter.take(address);
        T value = found.orElseThrow(() -> new NotFoundResponse(otherwise));
        limiter.giveBack(address);
        return value;
    }

    private static String key(Context ctx, SchoolClass schoolClass) {
        return Site.of(ctx).clientAddress(ctx) + " " + schoolClass.code();
    }
}
