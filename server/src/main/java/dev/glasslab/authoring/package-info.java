/**
 * Instructors' own lessons: drafts, which are private folders that may be wrong at any moment, their proofs, the numbered
 * versions that are published of them, and courses. {@link dev.glasslab.authoring.Studio} puts the parts together.
 */
package dev.glasslab.authoring;
