/** Instructors, classes, learners and teams, and the sessions by which browsers are known. */
package dev.glasslab.classroom.people;
