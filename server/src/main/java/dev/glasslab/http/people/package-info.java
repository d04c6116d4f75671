/** The ways in, for instructors and for learners, and the pages on which a class's people are managed. */
package dev.glasslab.http.people;
