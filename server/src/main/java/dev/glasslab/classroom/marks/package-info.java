/**
 * Submissions, their grading, assignments and the gradebook. Only facts are stored: what was sent and when, what grading
 * found, and what the teacher set. A learner's {@link dev.glasslab.classroom.marks.Mark} is worked out from them whenever
 * it is read, so a changed due time, an extension or a regrade applies to all work at once, and can be undone.
 */
package dev.glasslab.classroom.marks;
