/**
 * One chip on one board.
 *
 * <p>A {@link dev.glasslab.bench.Bench} joins the emulator to the circuit and runs as fast as it is asked to; the command
 * line and the grader use it directly. A {@link dev.glasslab.bench.LiveBench} paces one against the wall clock, in short
 * turns on shared threads, and offers each viewer frames with that viewer's own scope in them.
 *
 * <p>An {@link dev.glasslab.bench.Engine} is the debugger's hold on a run. The run is deterministic, so its past is kept
 * as a snapshot for each second and the inputs since. Going back, stepping backwards, finding an edge's cause and
 * profiling are all replays from a snapshot, made on demand.
 */
package dev.glasslab.bench;
