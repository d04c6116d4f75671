package dev.glasslab.bench;

/** Work that may take too long for one turn on a shared thread. */
interface Job {
    /** Does some of it, and then more until {@link System#nanoTime} reaches the deadline. True once it is all done. */
    boolean work(long deadlineNanos);
}
