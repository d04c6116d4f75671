package dev.glasslab.load;

import java.util.List;

/**
 * What the class benchmark measured.
 *
 * @param errors a sentence for each
 * @param lostEdits characters that were acknowledged, and missing after the server had been killed and started again
 * @param slowestBenchRealTime emulated time over wall time, without the unruly benches
 * @param slowestUnrulyRealTime NaN if there were none
 * @param streamKBPerSecond to the viewer of an {@code avr340} bench who was sent the most
 * @param toldToWait how many of the learners were told on arrival that the server was too busy, and got in later
 * @param admittedNewcomers how many of those who came later were given a bench
 * @param serverCores the share of a core that the server took, without the compiler
 * @param heapMB what the server's heap held after a full collection, with the class still there
 * @param memory the same and the process's size, every two minutes of a long run
 */
public record Figures(
        List<String> errors,
        int lostEdits,
        double slowestBenchRealTime,
        double slowestUnrulyRealTime,
        double editLatencyP95Ms,
        double streamKBPerSecond,
        int edits,
        int runs,
        int submissions,
        int storedSubmissions,
        int toldToWait,
        int admittedNewcomers,
        int wallUpdates,
        double serverCores,
        double heapMB,
        List<Memory> memory,
        Waits waits) {
    /** A figure is NaN where the system does not tell it. */
    public record Memory(long minute, double heapMB, double residentMB) {}
}
