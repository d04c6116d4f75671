package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads programs from disk. */
public final class Programs {
    private Programs() {}

    public static List<SourceFile> of(List<Path> files) {
        if (files.size() > Limits.FILES) {
            throw tooMany(files.size());
        }
        return files.stream()
                .map(file -> new SourceFile(SmallFiles.name(file), SmallFiles.read(file, Limits.FILE_BYTES)))
                .toList();
    }

    /** As {@link #of}, but with a lesson's variables filled in if the files are the lesson's own. Nobody else may use them. */
    public static List<SourceFile> handedIn(List<Path> files, Lesson lesson) {
        return files.stream().allMatch(file -> isInLesson(file, lesson))
                ? of(files).stream()
                        .map(file -> new SourceFile(
                                file.name(), Variables.fill(lesson.variables(), file.name(), file.bytes())))
                        .toList()
                : of(files);
    }

    public static boolean isInLesson(Path file, Lesson lesson) {
        return Stream.iterate(file.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent)
                .anyMatch(folder -> LessonFolder.idFrom(SmallFiles.name(folder)).equals(lesson.id())
                        && Files.exists(folder.resolve(Manifest.FILE)));
    }

    /** All the files of a folder, the main one first and the headers last. */
    static List<SourceFile> in(FileSet files, String folder) {
        List<String> names = files.under(folder).names();
        if (names.isEmpty()) {
            throw new BadInputException(folder, 0, "This folder should hold a program, and it is missing or empty.");
        }
        if (names.size() > Limits.FILES) {
            throw tooMany(names.size()).within(folder);
        }
        return names.stream()
                .sorted(Comparator.comparing((String name) -> name.endsWith(".h"))
                        .thenComparing(name -> !name.startsWith("main.")))
                .map(name -> {
                    String path = folder + "/" + name;
                    if (!files.has(path)) {
                        throw new BadInputException(
                                path, 0, "A program's files lie side by side, with no folder among them.");
                    }
                    return new SourceFile(name, files.bytes(path, Limits.FILE_BYTES));
                })
                .toList();
    }

    private static BadInputException tooMany(int files) {
        return new BadInputException("A program may have " + Limits.FILES + " files, and this has " + files + ".");
    }
}
