package dev.glasslab.bench;

import java.util.Arrays;
import java.util.Collection;

/**
 * Divides the processor among a server's benches. Those that need little get all of it, and the others get equal parts
 * of what is left. Shares are in cores.
 */
final class Shares {
    /** The rest of the machine is for compiling, grading and the network. */
    private static final double FOR_BENCHES = 0.5;

    final Strain strain;

    private final int cores;
    private volatile double most = 1;

    Shares(int cores) {
        this.cores = cores;
        strain = new Strain(cores);
    }

    /**
     * What one watched bench has used since the last division.
     *
     * @param heldBack whether it would have used more
     * @param lateSeconds how far behind the wall clock it last was when its turn came
     */
    record Use(double seconds, boolean heldBack, Appetite appetite, double lateSeconds) {}

    /** What a bench may use in the long run. */
    double most(Appetite appetite) {
        return Math.max(most, appetite.leastCores);
    }

    /** The busy cores are those of the whole {@link Machine}. */
    void divide(Collection<Use> uses, double busyCores, double seconds) {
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
        strain.note(uses, busyCores, seconds);
        // Benches that are starved seem to leave much.
        most = left * strain.punctuality() / Math.max(1, wishes.length - served);
    }
}
