package dev.glasslab.http;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.javalin.http.TooManyRequestsResponse;
import java.time.Duration;

/** A rate limit for each of many keys: a burst at once, and after that one more in each interval. */
public final class Limiter {
    private static final int MOST_KEYS = 100_000;

    private final String what;
    private final LoadingCache<String, Bucket> buckets;

    /** A refusal says "Too many {@code what}". */
    public Limiter(String what, int burst, Duration interval) {
        this.what = what;
        buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(interval.multipliedBy(burst))
                .build(key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(burst).refillGreedy(1, interval))
                        .build());
    }

    /** Takes a turn, or refuses with 429 and says how long to wait. */
    public void take(String key) {
        ConsumptionProbe probe = buckets.get(key).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            long seconds = Duration.ofNanos(probe.getNanosToWaitForRefill()).toSeconds() + 1;
            throw new TooManyRequestsResponse("Too many " + what + ". Try again in " + seconds + " s.");
        }
    }

    /** Returns a turn, for a limit that counts only failures. */
    public void giveBack(String key) {
        buckets.get(key).addTokens(1);
    }
}
