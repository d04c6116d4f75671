package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.LessonShelf.Opened;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lessons that a server offers. For any thread. */
public final class Lessons {
    /** The seed of anyone who has not been given their own. */
    public static final int FIRST_SEED = 1;

    public static final int LAST_SEED = 999_999;
    private static final Path BUILT_IN = Bundled.path("lessons");

    private final Map<String, Opened> builtIn;
    private final @Nullable LessonShelf shelf;

    private Lessons(Map<String, Opened> builtIn, @Nullable LessonShelf shelf) {
        this.builtIn = builtIn;
        this.shelf = shelf;
    }

    public static Lessons builtIn() {
        Map<String, Opened> lessons = new LinkedHashMap<>();
        builtInIds().forEach(id -> lessons.put(id, new Opened(files(id))));
        return new Lessons(lessons, null);
    }

    /**
     * The built-in lessons, and those of a folder as they are whenever one is asked for. A folder's lesson takes the
     * place of a built-in one with its id. Each problem is reported once, when it appears.
     */
    public static Lessons builtInAnd(Path folder, Consumer<String> report) {
        if (foldersIn(folder).isEmpty()) {
            report.accept(folder + ": There is no lesson in this folder yet. ./glasslab new makes one.");
        }
        LessonShelf shelf = new LessonShelf(folder, report);
        shelf.contents();
        return new Lessons(builtIn().builtIn, shelf);
    }

    public static int randomSeed() {
        return ThreadLocalRandom.current().nextInt(FIRST_SEED, LAST_SEED + 1);
    }

    /** The seed, unless no lesson can be read for it. */
    public static int checkSeed(int seed) {
        if (seed < FIRST_SEED || seed > LAST_SEED) {
            throw new BadInputException("A seed is a whole number from " + FIRST_SEED + " to " + LAST_SEED + ".");
        }
        return seed;
    }

    /** The built-in lesson with that id, or else the lesson in the folder or zip at that path. */
    public static Lesson open(String idOrFolder, int seed) {
        LessonFolder files = files(idOrFolder);
        return within(idOrFolder, () -> files.openLinked(seed));
    }

    /** The files of the built-in lesson with that id, or else of the folder or zip at that path. */
    public static LessonFolder files(String idOrPath) {
        List<String> ids = builtInIds();
        if (ids.contains(idOrPath)) {
            return LessonFolder.read(BUILT_IN.resolve(idOrPath));
        }
        Path path = Path.of(idOrPath);
        if (Files.isDirectory(path)) {
            return LessonFolder.read(path);
        } else if (!Files.exists(path) && idOrPath.matches("(?is).*\\.zip")) {
            throw new BadInputException(idOrPath, 0, "There is no such file.");
        } else if (!Files.exists(path)) {
            throw new BadInputException("There is no built-in lesson or lesson folder " + Words.quoted(idOrPath) + ". "
                    + Words.suggestion(idOrPath, ids));
        } else if (idOrPath.matches("(?is).*\\.(ya?ml|md|c)")) {
            throw new BadInputException(
                    idOrPath, 0, "A lesson is named by its id, its folder or its zip, not by one file.");
        }
        byte[] zip = SmallFiles.read(path, LessonFolder.LIMIT.zipBytes());
        try {
            return LessonFolder.unzip(SmallFiles.name(path), zip);
        } catch (BadInputException e) {
            throw e.within(idOrPath);
        }
    }

    /** The folder itself if it is a lesson's, or else those of its folders that are. */
    public static List<Path> foldersIn(Path folder) {
        if (Files.isRegularFile(folder)) {
            throw new BadInputException(folder.toString(), 0, "This is a file, not a folder.");
        }
        return isLesson(folder)
                ? List.of(folder)
                : SmallFiles.list(folder).stream().filter(Lessons::isLesson).toList();
    }

    /** The files of a lesson that is on offer. */
    public Optional<LessonFolder> folder(String id) {
        return opened(id).map(Opened::folder);
    }

    /** In the course's order, each with the first seed. */
    public List<Lesson> all() {
        return offered().values().stream()
                .map(Opened::lesson)
                .sorted(Comparator.comparingInt(Lesson::order))
                .toList();
    }

    public Optional<Lesson> find(String id) {
        return find(id, FIRST_SEED);
    }

    /** A lesson as the learner with that seed gets it. */
    public Optional<Lesson> find(String id, int seed) {
        return opened(id)
                .map(opened -> opened.lesson().seeded() && seed != FIRST_SEED
                        ? opened.folder().openLinked(seed)
                        : opened.lesson());
    }

    /** What is wrong in the folder of lessons now, each with its file and line. They name paths on the server. */
    public List<String> problems() {
        return shelf == null ? List.of() : shelf.contents().problems();
    }

    /** Names the files in any mistake as they are seen from outside their lesson. */
    public static <T> T within(String place, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw e.file().isEmpty() ? e : e.within(place);
        }
    }

    private Optional<Opened> opened(String id) {
        return Optional.ofNullable(offered().get(id));
    }

    private Map<String, Opened> offered() {
        if (shelf == null) {
            return builtIn;
        }
        Map<String, Opened> all = new LinkedHashMap<>(builtIn);
        all.putAll(shelf.contents().lessons());
        return all;
    }

    // One whose lesson.yaml is misnamed is a lesson with a mistake, and not some other folder.
    private static boolean isLesson(Path folder) {
        return Stream.of(Manifest.FILE, "lesson.yml", "lesson.md").anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    public static List<String> builtInIds() {
        return foldersIn(BUILT_IN).stream().map(SmallFiles::name).toList();
    }
}
