package dev.glasslab.bench;

import java.util.Collection;

/**
 * How hard a server is working to keep its benches in real time. As that grows it first sends fewer frames, and then
 * takes no more benches.
 */
final class Strain {
    private static final double MOST_FRAMES_A_SECOND = 30;
    private static final double FEWEST_FRAMES_A_SECOND = 10;
    private static final double SPARE_CORES_WHEN_HARD = 0.03;
    private static final double FEWEST_SPARE_CORES = 0.01;

    // Parts of the machine that the benches use. Frames slow down from the first to the second.
    private static final double EASY = 0.2;
    private static final double HARD = 0.35;
    private static final double FULL = 0.7;

    /** A quarter of what a bench can make up for. */
    private static final double LATE_SECONDS = 0.25;

    /** Even a punctual turn comes a whole frame after the last. */
    private static final double NEARLY_LATE_SECONDS = 0.18;

    /** Fewer benches than this for each core are late only in a burst of builds, which keeps nobody out. */
    private static final int MANY = 30;

    /** For so long after a refusal, others are taken to be waiting. */
    private static final double WARY_SECONDS = 10;

    /** Between two of them on a server that is nearly full: time for the first one's work to show. */
    private static final double CAUTIOUS_SECONDS = 5;

    /** A machine that is busier than this has no time left in which to make up for a delay. */
    private static final double BUSY = 0.9;

    private static final double NEARLY_BUSY = 0.8;

    private static final double AVERAGE_SECONDS = 2;

    private final int cores;
    private volatile double load;
    private volatile double lateSeconds;
    private double busy;
    private boolean crowded;
    private double sinceRefusalSeconds = Double.POSITIVE_INFINITY;
    private double sinceAdmissionSeconds;

    Strain(int cores) {
        this.cores = cores;
    }

    synchronized void note(Collection<Shares.Use> uses, double busyCores, double seconds) {
        // Use beyond the least would be held back before anyone else suffered.
        double usedCores =
                uses.stream().mapToDouble(use -> use.seconds() / seconds).sum();
        double sureCores = uses.stream()
                .mapToDouble(use -> Math.min(use.appetite().leastCores, use.seconds() / seconds))
                .sum();
        double loadNow = sureCores / cores;
        double busyNow = (busyCores - (usedCores - sureCores)) / cores;
        double lateNow = uses.stream()
                .filter(use -> use.seconds() > 0 && !use.heldBack() && use.appetite() == Appetite.MODEST)
                .mapToDouble(Shares.Use::lateSeconds)
                .average()
                .orElse(0);
        double kept = Math.exp(-seconds / AVERAGE_SECONDS);
        load = loadNow + (load - loadNow) * kept;
        lateSeconds = lateNow + (lateSeconds - lateNow) * kept;
        busy = busyNow + (busy - busyNow) * kept;

        // By their number too, since benches that are starved use little.
        boolean many = load > HARD || uses.size() > MANY * cores;
        crowded = load > FULL || (many && (busy > BUSY || lateSeconds > LATE_SECONDS));
        sinceRefusalSeconds += seconds;
        sinceAdmissionSeconds += seconds;
    }

    long frameNanos() {
        return (long) (1e9 / byLoad(MOST_FRAMES_A_SECOND, FEWEST_FRAMES_A_SECOND));
    }

    double spareCores() {
        return Math.max(FEWEST_SPARE_CORES, byLoad(cores / 2.0, SPARE_CORES_WHEN_HARD) * punctuality());
    }

    /** From 1 while the benches' turns come in time, to 0 when they come two frames of the slowest rate apart. */
    double punctuality() {
        return Math.max(0, Math.min(1, 2 - lateSeconds * FEWEST_FRAMES_A_SECOND));
    }

    private double byLoad(double whenEasy, double whenHard) {
        return whenEasy + (whenHard - whenEasy) * Math.max(0, Math.min(1, (load - EASY) / (HARD - EASY)));
    }

    /** Whether another bench would be at the cost of those that run. */
    synchronized boolean crowded() {
        return crowded;
    }

    /** Takes a place for a new bench. Those who have been kept waiting come in one by one, or they would all come in a lull. */
    synchronized boolean admit() {
        double apartSeconds = busy < NEARLY_BUSY && lateSeconds < NEARLY_LATE_SECONDS ? 0 : CAUTIOUS_SECONDS;
        if (crowded() || (sinceRefusalSeconds <= WARY_SECONDS && sinceAdmissionSeconds <= apartSeconds)) {
            sinceRefusalSeconds = 0;
            return false;
        }
        sinceAdmissionSeconds = 0;
        return true;
    }
}
