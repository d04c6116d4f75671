package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.SmallFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Sorts what a class handed in by learner: a file, a folder or a zip for each, named as learning platforms name them. */
public final class HandIns {
    private static final FileSet.Limit CLASS_LIMIT = new FileSet.Limit(20_000, 256 << 20);

    private static final Pattern CANVAS =
            Pattern.compile("(?<who>\\P{Lu}+?)(?:_LATE|_late)?_(?<id>\\d{3,})_\\d{4,}_(?<file>.+)");

    /** What platforms put before the name that the learner gave a file. */
    private static final List<Pattern> PLATFORMS = List.of(
            // Moodle
            Pattern.compile("(?<who>.+)_(?<id>\\d+)_assignsubmission_(?:file|onlinetext)_?(?<file>.*)"),
            // Blackboard, which adds a receipt with no file name
            Pattern.compile(".+_(?<who>[^_]+)(?<id>)_attempt_[\\d-]{19}[_.](?<file>.+)"),
            CANVAS);

    /** A file or folder at the top. Its files are read when they are needed, so that one bad hand-in spoils no other. */
    private record Entry(String name, boolean isFolder, Supplier<FileSet> folder, Supplier<byte[]> file) {}

    private record Learner(String name, String id) {}

    private HandIns() {}

    /** In order of name. The file that the marks go to is no hand-in, if it lies among them. */
    public static List<HandIn> in(Path folderOrZip, Path marks) {
        Map<Learner, List<HandIn.Part>> parts =
                new TreeMap<>(Comparator.comparing(Learner::name, Collator.getInstance(Locale.ROOT))
                        .thenComparing(Learner::name)
                        .thenComparing(Learner::id));
        for (Entry entry : Files.isDirectory(folderOrZip) ? onDisk(folderOrZip, marks) : zipped(folderOrZip)) {
            Learner learner =
                    new Learner(entry.isFolder ? entry.name : entry.name.replaceFirst("(?<=.)\\.[^.]*$", ""), "");
            String file = entry.name;
            for (Pattern platform : PLATFORMS) {
                Matcher match = platform.matcher(entry.name);
                if (match.matches()) {
                    learner = new Learner(match.group("who"), match.group("id"));
                    // Canvas numbers a file that is handed in again, and the sources still include it by its old name.
                    file = platform.equals(CANVAS)
                            ? match.group("file").replaceFirst("-\\d{1,2}(?=\\.\\w+$)", "")
                            : match.group("file");
                    break;
                }
            }
            String name = file;
            parts.computeIfAbsent(learner, unused -> new ArrayList<>())
                    .add(entry.isFolder ? () -> entry.folder.get().copies() : () -> Map.of(name, entry.file.get()));
        }
        return parts.entrySet().stream()
                .map(each -> new HandIn(each.getKey().name, each.getKey().id, each.getValue()))
                .toList();
    }

    /** A whole folder or zip as the work of one learner. */
    public static HandIn whole(Path folderOrZip) {
        String name = SmallFiles.name(folderOrZip);
        return new HandIn(
                name,
                "",
                List.of(() -> Files.isDirectory(folderOrZip)
                        ? FileSet.read(folderOrZip, HandIn.LIMIT).copies()
                        : Map.of(name, SmallFiles.read(folderOrZip, HandIn.LIMIT.zipBytes()))));
    }

    private static List<Entry> onDisk(Path folder, Path marks) {
        return SmallFiles.list(folder).stream()
                .filter(path -> !FileSet.isLitter(SmallFiles.name(path)))
                .filter(path -> !path.toAbsolutePath()
                        .normalize()
                        .equals(marks.toAbsolutePath().normalize()))
                .map(path -> new Entry(
                        SmallFiles.name(path),
                        Files.isDirectory(path),
                        () -> FileSet.read(unlinked(path), HandIn.LIMIT),
                        () -> SmallFiles.read(unlinked(path), HandIn.LIMIT.zipBytes())))
                .toList();
    }

    private static Path unlinked(Path path) {
        if (Files.isSymbolicLink(path) || !(Files.isDirectory(path) || Files.isRegularFile(path))) {
            throw new BadInputException(
                    SmallFiles.name(path),
                    0,
                    "This is a link, a pipe or a device. Put a copy of the work in its place.");
        }
        return path;
    }

    private static List<Entry> zipped(Path zip) {
        byte[] bytes = SmallFiles.read(zip, CLASS_LIMIT.zipBytes());
        FileSet all;
        try {
            all = FileSet.unzip(bytes, CLASS_LIMIT);
        } catch (BadInputException e) {
            throw e.within(zip.toString());
        }
        List<String> top = all.names();
        FileSet files = top.size() == 1
                        && !all.has(top.get(0))
                        && PLATFORMS.stream()
                                .noneMatch(
                                        platform -> platform.matcher(top.get(0)).matches())
                ? all.under(top.get(0))
                : all;
        return files.names().stream()
                .map(name -> new Entry(
                        name,
                        !files.has(name),
                        () -> files.under(name),
                        () -> files.bytes(name, HandIn.LIMIT.zipBytes())))
                .toList();
    }
}
