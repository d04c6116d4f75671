/**
 * Grades work by what it does on the bench. The {@link dev.glasslab.grading.Grader} runs each of a lesson's scenarios
 * once, and hands every stretch of it to the judge of each demand. It never sees the source. A
 * {@link dev.glasslab.grading.Proof} grades a lesson's own programs, and its solution with faults put in at the pins, to
 * show that its checks can be trusted. {@link dev.glasslab.grading.Proposals} are checks made from a solution's measurements.
 */
package dev.glasslab.grading;
