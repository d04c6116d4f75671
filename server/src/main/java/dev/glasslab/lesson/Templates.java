package dev.glasslab.lesson;

import dev.glasslab.input.Bundled;
import java.util.Comparator;
import java.util.List;

/** Small lessons to start from, each of which passes its proof as it is. */
public final class Templates {
    private Templates() {}

    /** A lesson to start from. Its title and summary are the lesson's own. */
    public record Template(String id, String title, String summary, LessonFolder folder) {}

    /** The simplest first. */
    public static List<Template> all() {
        return Lessons.foldersIn(Bundled.path("lessons/templates")).stream()
                .map(LessonFolder::read)
                .map(LessonShelf.Opened::new)
                .sorted(Comparator.comparingInt(
                        (LessonShelf.Opened opened) -> opened.lesson().checks().size()))
                .map(opened -> new Template(
                        opened.folder().id(),
                        opened.lesson().title(),
                        opened.lesson().summary(),
                        opened.folder()))
                .toList();
    }
}
