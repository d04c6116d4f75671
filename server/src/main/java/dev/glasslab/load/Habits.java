package dev.glasslab.load;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** How long a simulated learner takes, on average, from one thing to the next of its kind. */
record Habits(Duration keystroke, Duration burst, Duration run, Duration check) {
    /** Four keys a second for half the time, in bursts of ten seconds. */
    static final Habits OF_A_PERSON =
            new Habits(Duration.ofMillis(250), Duration.ofSeconds(10), Duration.ofSeconds(40), Duration.ofMinutes(3));

    /** From a half to one and a half times the mean. */
    static long nanos(Duration mean, RandomGenerator random) {
        return (long) (mean.toNanos() * (0.5 + random.nextDouble()));
    }
}
