/**
 * Shared benches. A {@link dev.glasslab.classroom.rooms.Room} is one chip and one document, and whoever is at them. One
 * writer decides the order of all edits, commits them in batches under a lease, and only then tells the pages. It never
 * transforms an edit: one that was made on an older text goes back to its page, which rebases it and has the next turn.
 */
package dev.glasslab.classroom.rooms;
