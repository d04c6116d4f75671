package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.SmallFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The lessons in a folder on disk, as they are now. It looks at the files' sizes and times when it is asked, which works
 * on network drives and in containers, where change notices do not.
 */
final class LessonShelf {
    /** Looking takes no more than one part in this many of the time, however often it is asked. */
    private static final int REST = 20;

    /** A lesson, opened with the first seed. */
    record Opened(LessonFolder folder, Lesson lesson) {
        Opened(LessonFolder folder) {
            this(folder, folder.openLinked(Lessons.FIRST_SEED));
        }
    }

    /** The lessons that are on offer by id, and what is wrong. */
    record Contents(Map<String, Opened> lessons, List<String> problems) {}

    private record Seen(List<String> stamp, @Nullable Opened lastGood, List<String> problems) {}

    private final Path folder;
    private final Consumer<String> report;
    private Map<Path, Seen> seen = Map.of();
    private Contents contents = new Contents(Map.of(), List.of());
    private long restsUntilNanos = System.nanoTime();

    LessonShelf(Path folder, Consumer<String> report) {
        this.folder = folder;
        this.report = report;
    }

    synchronized Contents contents() {
        if (System.nanoTime() - restsUntilNanos >= 0) {
            Contents now = look();
            now.problems.stream()
                    .filter(problem -> !contents.problems.contains(problem))
                    .forEach(report);
            contents = now;
        }
        return contents;
    }

    private Contents look() {
        long start = System.nanoTime();
        Map<Path, List<String>> stamps = new LinkedHashMap<>();
        try {
            Lessons.foldersIn(folder).forEach(place -> stamps.put(place, stamp(place)));
        } catch (BadInputException e) {
            return new Contents(contents.lessons, List.of(String.valueOf(e.getMessage())));
        } finally {
            restsUntilNanos = start + REST * (System.nanoTime() - start);
        }
        Map<Path, Seen> now = new LinkedHashMap<>();
        Map<String, Opened> lessons = new LinkedHashMap<>();
        List<String> problems = new ArrayList<>();
        stamps.forEach((place, stamp) -> {
            Seen before = seen.get(place);
            Seen state = before != null && before.stamp.equals(stamp) ? before : read(place, stamp, before);
            now.put(place, state);
            problems.addAll(state.problems);
            Opened opened = state.lastGood;
            if (opened != null && lessons.putIfAbsent(opened.folder.id(), opened) != null) {
                problems.add(place + ": Another folder has the id " + opened.folder.id() + " too. Rename one of them.");
            }
        });
        seen = now;
        return new Contents(lessons, List.copyOf(problems));
    }

    // A slip in an editor must not throw a class out of the lesson that it is working on.
    private static Seen read(Path place, List<String> stamp, @Nullable Seen before) {
        List<String> problems = new ArrayList<>();
        try {
            LessonFolder files = LessonFolder.read(place);
            return new Seen(stamp, Lessons.within(place.toString(), () -> new Opened(files)), List.of());
        } catch (BadInputException e) {
            e.all().forEach(mistake -> problems.add(String.valueOf(mistake.getMessage())));
        } catch (RuntimeException e) {
            problems.add(place + ": Glasslab itself failed on this lesson: " + e);
        }
        Opened lastGood = before == null ? null : before.lastGood;
        problems.add(place
                + (lastGood == null
                        ? ": This lesson is left out until it is mended."
                        : ": This lesson is served as it was before, until it is mended."));
        return new Seen(stamp, lastGood, problems);
    }

    private static List<String> stamp(Path place) {
        List<String> stamp = new ArrayList<>();
        stamp(place, stamp);
        return stamp;
    }

    private static void stamp(Path folder, List<String> stamp) {
        try {
            for (Path entry : SmallFiles.list(folder)) {
                if (stamp.size() > 2 * LessonFolder.LIMIT.files()) {
                    return;
                }
                try {
                    BasicFileAttributes file = Files.readAttributes(entry, BasicFileAttributes.class);
                    stamp.add(entry + " " + file.size() + " " + file.lastModifiedTime() + " " + file.fileKey());
                } catch (IOException e) {
                    stamp.add(e.toString());
                }
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    stamp(entry, stamp);
                }
            }
        } catch (BadInputException e) {
            // Reading the lesson will run into the same, and report it.
            stamp.add(e.toString());
        }
    }
}
