package dev.glasslab.http;

import dev.glasslab.lesson.Lesson;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a lesson stands in a course, for the templates. The first has the number 1.
 *
 * @param home the page that lists the course
 */
public record Place(
        int number,
        int count,
        @Nullable Link previous,
        @Nullable Link next,
        String home) {
    public record Link(String title, String path) {
        /** An id may have any letter in it. */
        public static Link toLesson(String title, String before, String lessonId) {
            return new Link(title, before + "/lessons/" + URLEncoder.encode(lessonId, StandardCharsets.UTF_8));
        }
    }

    public static Place among(List<Link> course, int index, String home) {
        return new Place(
                index + 1,
                course.size(),
                index > 0 ? course.get(index - 1) : null,
                index + 1 < course.size() ? course.get(index + 1) : null,
                home);
    }

    static Place of(Lesson lesson, List<Lesson> course) {
        return among(
                course.stream()
                        .map(each -> Link.toLesson(each.title(), "", each.id()))
                        .toList(),
                course.stream().map(Lesson::id).toList().indexOf(lesson.id()),
                "/");
    }
}
