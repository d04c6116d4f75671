/**
 * The debugger as a learner sees it. The bench knows addresses and ticks; this package turns them into lines, variables
 * and words, and turns a learner's wishes back into addresses.
 */
package dev.glasslab.debug;
