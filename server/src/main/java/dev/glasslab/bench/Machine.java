package dev.glasslab.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** Tells how busy the whole machine is, with the compiler's processes and whatever else runs there. For one thread. */
final class Machine {
    private final @Nullable CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    private final int cores = Runtime.getRuntime().availableProcessors();
    private long jitMillis;

    /** Over the seconds since the last call, or 0 where Java cannot tell. Java's own compiling is left out, since it soon ends. */
    double busyCores(double seconds) {
        long jitMillisBefore = jitMillis;
        jitMillis = jit != null && jit.isCompilationTimeMonitoringSupported() ? jit.getTotalCompilationTime() : 0;
        double share = busyShare();
        return share > 0 ? Math.max(0, share * cores - (double) (jitMillis - jitMillisBefore) / 1000 / seconds) : 0;
    }

    // Some Java versions throw on some layouts of control groups.
    private static double busyShare() {
        try {
            return ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                    ? system.getCpuLoad()
                    : 0;
        } catch (RuntimeException e) {
            return 0;
        }
    }
}
