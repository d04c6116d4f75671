/**
 * People, classes, shared benches, assignments and live teaching: the rules, with the SQL in {@code store} and the
 * checks of who may do what in {@code http}. {@link dev.glasslab.classroom.Classroom} puts the parts together.
 */
package dev.glasslab.classroom;
