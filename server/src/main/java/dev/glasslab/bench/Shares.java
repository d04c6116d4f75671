package dev.glasslab.bench;

import java.util.Arrays;
import java.util.Collection;

/**
 * Divides the processor among a server's benches. Those that need little get all of it, and the others get equal parts
 * of what is left. Shares are in cores.
 */
final class Shares {
    /** Several times what any of the course's programs needs, so none of those is ever held back. */
    static final double LEAST = 0.03;
    /** The rest of the machine is for compiling, grading and the network. */
    private static final double FOR_BENCHES = 0.5;

    private static final double CROWDED = 0.42;
    private static final double AVERAGE_SECONDS = 30;

    private final int cores;
    private volatile double most = 1;
    /** The recent use that holding back could not lessen. */
    private double promised;

    private volatile boolean crowded;

    Shares(int cores) {
        this.cores = cores;
    }

    /** What one bench has used since the last division, and whether it would have used more. */
    record Use(double seconds, boolean heldBack) {}

    /** What a bench may use in the long run. */
    double most() {
        return most;
    }

    /** Whether another bench would be at the cost of those that run. */
    boolean crowded() {
        return crowded;
    }

    void divide(Collection<Use> uses, double seconds) {
        double[] wishes = uses.stream()
                .mapToDouble(use -> use.heldBack ? 1 : use.seconds / seconds)
                .toArray();
        Arrays.sort(wishes);
        // The hungriest is offered all that the others leave, however little it has asked for so far.
        double left = FOR_BENCHES * cores;
        int served = 0;
        while (served < wishes.length - 1 && wishes[served] <= left / (wishes.length - served)) {
            left -= wishes[served++];
        }
        most = Math.max(LEAST, left / Math.max(1, wishes.length - served));

        double least = uses.stream()
                .mapToDouble(use -> Math.min(LEAST, use.seconds / seconds))
                .sum();
        promised = least + (promised - least) * Math.exp(-seconds / AVERAGE_SECONDS);
        crowded = Math.min(least, promised) > CROWDED * cores;
    }
}
