package dev.glasslab.http.rooms;

import dev.glasslab.classroom.rooms.Person;
import dev.glasslab.http.Workbench;
import org.jspecify.annotations.Nullable;

/**
 * What the page of a shared bench is told, beside its setup.
 *
 * @param api what its routes start with
 * @param seat none on a friend's bench
 */
record Sharing(
        String api,
        int mostCharacters,
        String lessonVersion,
        @Nullable InClass seat) {
    /** The page is for someone of a class, at this team's bench. */
    record InClass(
            String classId,
            String className,
            String timeZone,
            String teamId,
            String teamName,
            Person person,
            boolean teacher) {}

    Workbench on(Workbench page) {
        return page.assembledBy("room", this);
    }
}
