package dev.glasslab.bench;

/** Keeps emulated time level with the wall clock, and knows how well that is going. */
final class Pace {
    /** A bench makes up for a delay this long. Beyond it, it falls behind for good, and never races to catch up. */
    private static final double MOST_OWED_SECONDS = 1;

    private static final double AVERAGE_SECONDS = 1;

    private long lastNanos;
    private double owedSeconds;
    private double takenSeconds;
    private double speed = 1;

    /** Starts afresh: the time for which a bench was paused is not owed. */
    void restart(long nanos) {
        lastNanos = nanos;
        owedSeconds = 0;
        speed = 1;
    }

    void wallClock(long nanos) {
        double seconds = (double) (nanos - lastNanos) / 1e9;
        if (seconds <= 0) {
            return;
        }
        lastNanos = nanos;
        double lostSeconds = Math.max(0, owedSeconds + seconds - MOST_OWED_SECONDS);
        owedSeconds += seconds - lostSeconds;
        speed += (1 - lostSeconds / seconds - speed) * -Math.expm1(-seconds / AVERAGE_SECONDS);
    }

    /** Takes as many whole steps as are owed, up to a limit. */
    int take(double stepSeconds, int most) {
        int steps = (int) Math.min(most, owedSeconds / stepSeconds);
        owedSeconds -= steps * stepSeconds;
        takenSeconds += steps * stepSeconds;
        return steps;
    }

    double owedSeconds() {
        return owedSeconds;
    }

    /** All that has ever been taken. */
    double takenSeconds() {
        return takenSeconds;
    }

    double speed() {
        return speed;
    }
}
