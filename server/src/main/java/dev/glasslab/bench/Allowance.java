package dev.glasslab.bench;

import dev.glasslab.circuit.Circuit;

/** One bench's account of processor time, which fills at the rate that {@link Shares} allows. */
final class Allowance {
    /** Enough for a busy program to be translated and compiled, after which it needs far less. */
    private static final double MOST_SAVED_SECONDS = 0.5;
    /** Unruly firmware saves only what it is given in so long, which gets it from one frame to the next. */
    private static final double UNRULY_SAVING_SECONDS = 0.2;
    /** One costly moment does not stop a bench for long. */
    private static final double MOST_OWED_SECONDS = 0.2;

    /** Firmware that takes this share of a core to keep real time is demanding. */
    private static final double DEMANDING = 0.1;
    /** How far beyond that it must have gone to count as such, and twice as far is remembered. */
    private static final double EXCESS_SECONDS = 0.02;

    private final Shares shares;
    private double savedSeconds = MOST_SAVED_SECONDS;
    private long lastNanos;
    private double usedSeconds;
    private boolean heldBack;
    private double lateSeconds;
    private double excessSeconds;
    private double excessWork;

    Allowance(Shares shares, long nanos) {
        this.shares = shares;
        lastNanos = nanos;
    }

    /** Whether the bench may run now, when it is so far behind the wall clock. */
    synchronized boolean permits(long nanos, double owedSeconds) {
        lateSeconds = owedSeconds;
        double cores = shares.most(appetite());
        savedSeconds = Math.min(
                appetite() == Appetite.UNRULY ? cores * UNRULY_SAVING_SECONDS : MOST_SAVED_SECONDS,
                savedSeconds + cores * (double) (nanos - lastNanos) / 1e9);
        lastNanos = nanos;
        heldBack |= savedSeconds <= 0;
        return savedSeconds > 0;
    }

    /** Books the processor's time that it took to get through some of the wall clock's, with so much {@link Circuit#work}. */
    synchronized void charge(long processorNanos, double coveredSeconds, long circuitWork) {
        excessWork += (double) circuitWork - Circuit.MUCH_WORK_A_SECOND * coveredSeconds;
        excessWork = Math.max(0, Math.min(2 * Circuit.MUCH_WORK_AT_ONCE, excessWork));
        double seconds = (double) processorNanos / 1e9;
        excessSeconds = Math.max(0, Math.min(2 * EXCESS_SECONDS, excessSeconds + seconds - DEMANDING * coveredSeconds));
        usedSeconds += seconds;
        savedSeconds = Math.max(-MOST_OWED_SECONDS, savedSeconds - seconds);
    }

    /** Books the time that frames took. It is not taken from the chip, or a large audience could stop it for good. */
    synchronized void noteShowing(long processorNanos) {
        usedSeconds += (double) processorNanos / 1e9;
    }

    /** It does not answer for the one before. */
    synchronized void newProgram() {
        excessSeconds = 0;
        excessWork = 0;
        savedSeconds = Math.max(savedSeconds, 2 * EXCESS_SECONDS);
    }

    synchronized Appetite appetite() {
        return !demanding()
                ? Appetite.MODEST
                : excessWork > Circuit.MUCH_WORK_AT_ONCE ? Appetite.UNRULY : Appetite.DEMANDING;
    }

    /** Whether its turns are long enough to keep other benches waiting. */
    synchronized boolean demanding() {
        return excessSeconds > EXCESS_SECONDS;
    }

    /** The part of a core that it can count on: all of one while it is modest and has savings. */
    synchronized double share() {
        return !demanding() && savedSeconds > MOST_SAVED_SECONDS / 2 ? 1 : Math.min(1, shares.most(appetite()));
    }

    /** Since this was last asked. */
    synchronized Shares.Use takeUse() {
        Shares.Use use = new Shares.Use(usedSeconds, heldBack, appetite(), lateSeconds);
        usedSeconds = 0;
        heldBack = false;
        return use;
    }
}
