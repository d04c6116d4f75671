package dev.glasslab.toolchain.sandbox;

import dev.glasslab.toolchain.Limits;
import java.util.ArrayList;
import java.util.List;

/** A place to run jobs. Any number of threads may use it at once. */
public abstract sealed class Sandbox implements AutoCloseable permits Bubblewrap, Unconfined {
    private final Installation installation;

    Sandbox(Installation installation) {
        this.installation = installation;
    }

    public final Installation installation() {
        return installation;
    }

    public abstract Outcome run(Job job);

    /** Keeps ready from now on what so many jobs would need if they came at once. */
    public void prepareFor(int jobs) {}

    /** Lets go of whatever was made ready for jobs to come. */
    @Override
    public void close() {}

    /**
     * A shell that sets the limits which need no sandbox, and any further ones, and then waits for its job. It ends if
     * a limit cannot be set.
     */
    static List<String> limited(String... furtherLimits) {
        long seconds = Limits.PROCESSOR_TIME.toSeconds();
        List<String> steps = new ArrayList<>(List.of(
                "ulimit -t " + (seconds + 1),
                // The soft limit is reached first, because its signal tells the cause and the hard limit's does not.
                "ulimit -S -t " + seconds,
                "ulimit -v " + Limits.MEMORY_BYTES / 1024,
                "ulimit -f " + Limits.OUTPUT_BYTES / 512,
                "ulimit -c 0"));
        steps.addAll(List.of(furtherLimits));
        steps.add(Job.RUNNER);
        return List.of(Installation.program("sh", "dash").toString(), "-c", String.join(" && ", steps));
    }

    /** Bash and dash have different letters for it. */
    static String processLimit(int processes) {
        return "{ ulimit -u " + processes + " 2>/dev/null || ulimit -p " + processes + "; }";
    }
}
