package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The lessons that a server offers. */
public final class Lessons {
    /** The seed of anyone who has not been given their own. */
    public static final int FIRST_SEED = 1;

    public static final int LAST_SEED = 999_999;
    private static final Path BUILT_IN = Bundled.path("lessons");

    private final List<Lesson> all;
    private final Map<String, LessonFolder> folders;

    private Lessons(List<LessonFolder> folders) {
        this.folders = folders.stream().collect(Collectors.toMap(LessonFolder::id, folder -> folder));
        all = folders.stream()
                .map(folder -> folder.openLinked(FIRST_SEED))
                .sorted(Comparator.comparingInt(Lesson::order))
                .toList();
    }

    public static Lessons builtIn() {
        return new Lessons(builtInIds().stream()
                .map(id -> LessonFolder.read(BUILT_IN.resolve(id)))
                .toList());
    }

    /** The built-in lesson with that id, or else the lesson in the folder at that path. */
    public static Lesson open(String idOrFolder, int seed) {
        List<String> ids = builtInIds();
        if (ids.contains(idOrFolder)) {
            return LessonFolder.read(BUILT_IN.resolve(idOrFolder)).openLinked(seed);
        }
        Path folder = Path.of(idOrFolder);
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("There is no built-in lesson or lesson folder " + Words.quoted(idOrFolder)
                    + ". " + Words.suggestion(idOrFolder, ids));
        }
        LessonFolder files = LessonFolder.read(folder);
        try {
            return files.openLinked(seed);
        } catch (BadInputException e) {
            throw e.file().isEmpty() ? e : e.within(idOrFolder);
        }
    }

    /** The files of a lesson that is on offer. */
    public Optional<LessonFolder> folder(String id) {
        return Optional.ofNullable(folders.get(id));
    }

    /** In the course's order, each with the first seed. */
    public List<Lesson> all() {
        return all;
    }

    public Optional<Lesson> find(String id) {
        return all.stream().filter(lesson -> lesson.id().equals(id)).findFirst();
    }

    /** A lesson as the learner with that seed gets it. */
    public Optional<Lesson> find(String id, int seed) {
        return find(id).map(lesson -> lesson.seeded() && lesson.seed() != seed
                ? folder(id).orElseThrow().openLinked(seed)
                : lesson);
    }

    private static List<String> builtInIds() {
        return SmallFiles.list(BUILT_IN).stream()
                .filter(folder -> Files.exists(folder.resolve(LessonReader.MANIFEST)))
                .map(SmallFiles::name)
                .toList();
    }
}
