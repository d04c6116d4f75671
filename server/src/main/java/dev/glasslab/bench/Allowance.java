package dev.glasslab.bench;

/** One bench's account of processor time, which fills at the rate that {@link Shares} allows. */
final class Allowance {
    /** Enough for a busy program to be translated and compiled, after which it needs far less. */
    private static final double MOST_SAVED_SECONDS = 0.5;
    /** One costly moment does not stop a bench for long. */
    private static final double MOST_OWED_SECONDS = 0.05;

    private final Shares shares;
    private double savedSeconds = MOST_SAVED_SECONDS;
    private long lastNanos;
    private double usedSeconds;
    private boolean heldBack;

    Allowance(Shares shares, long nanos) {
        this.shares = shares;
        lastNanos = nanos;
    }

    /** Whether the bench may run now. */
    synchronized boolean permits(long nanos) {
        savedSeconds = Math.min(MOST_SAVED_SECONDS, savedSeconds + shares.most() * (double) (nanos - lastNanos) / 1e9);
        lastNanos = nanos;
        heldBack |= savedSeconds <= 0;
        return savedSeconds > 0;
    }

    synchronized void charge(long processorNanos) {
        double seconds = (double) processorNanos / 1e9;
        usedSeconds += seconds;
        savedSeconds = Math.max(-MOST_OWED_SECONDS, savedSeconds - seconds);
    }

    /** The part of a core that it can count on: all of one while it has savings. */
    synchronized double share() {
        return savedSeconds > MOST_OWED_SECONDS ? 1 : Math.min(1, shares.most());
    }

    /** Since this was last asked. */
    synchronized Shares.Use takeUse() {
        Shares.Use use = new Shares.Use(usedSeconds, heldBack);
        usedSeconds = 0;
        heldBack = false;
        return use;
    }
}
