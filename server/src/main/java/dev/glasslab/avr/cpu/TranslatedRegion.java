package dev.glasslab.avr.cpu;

import java.lang.reflect.Constructor;

/** A {@link Region} as a JVM class, of which each chip has an instance. It holds nothing of any chip. */
final class TranslatedRegion {
    /**
     * Its first runs are short and of varying length. The JVM then compiles the method once, and not once for each loop
     * that it is caught in, and has seen every way out, so it need not throw the result away.
     */
    private static final int SHORT_RUNS = 30_000;

    final int start;
    final int end;
    final int[] entries;
    /** For each entry. */
    final int[] longestCycles;

    /** Threads may miscount it, which bears only on speed. */
    int shortRunsLeft = SHORT_RUNS;

    private final Constructor<? extends Translation> constructor;

    TranslatedRegion(Region region, Constructor<? extends Translation> constructor) {
        this.constructor = constructor;
        start = region.start;
        end = region.end;
        entries = region.entries().toArray();
        longestCycles = region.entries().map(region::longestCycles).toArray();
    }

    Translation on(Cpu cpu, Program program, Interpreter interpreter, short[] credit) {
        try {
            return constructor.newInstance(new Translation.Parts(this, cpu, program, interpreter, credit));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("A translation could not be made", e);
        }
    }
}
