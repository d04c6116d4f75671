package dev.glasslab.classroom.library;

import dev.glasslab.lesson.LessonFolder;

/**
 * A version of a lesson that can be given to a class.
 *
 * @param source what all the versions of one lesson have in common: {@code lab/ID} for one of the server's
 * @param number of the version, or 0 for one of the server's lessons, which have no numbers
 */
public record Offer(String source, int number, LessonFolder folder) {
    public static final String LAB = "lab/";

    public static Offer ofServer(LessonFolder folder) {
        return new Offer(LAB + folder.id(), 0, folder);
    }
}
