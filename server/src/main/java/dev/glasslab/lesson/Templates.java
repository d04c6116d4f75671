package dev.glasslab.lesson;

import dev.glasslab.input.Bundled;
import java.util.List;
import java.util.stream.Stream;

/** Small lessons to start from, each of which passes its proof as it is. */
public final class Templates {
    private Templates() {}

    /** A lesson to start from. Its title and summary are the lesson's own. */
    public record Template(String id, String title, String summary, LessonFolder folder) {}

    /** The simplest first. */
    public static List<Template> all() {
        return Stream.of("static-digit", "own-board", "questions")
                .map(id -> new LessonShelf.Opened(LessonFolder.read(Bundled.path("lessons/templates/" + id))))
                .map(opened -> new Template(
                        opened.folder().id(),
                        opened.lesson().title(),
                        opened.lesson().summary(),
                        opened.folder()))
                .toList();
    }
}
