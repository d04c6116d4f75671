package dev.glasslab.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import dev.glasslab.input.Yaml;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A lesson's files as a value, the same from a disk, a zip or a database. Its names and sizes are within the limits, but
 * it need not be a valid lesson until it is opened.
 */
public final class LessonFolder {
    public static final FileSet.Limit LIMIT = new FileSet.Limit(1000, 16 << 20);
    public static final String MANIFEST = "lesson.yaml";
    private static final int LONGEST_ID = 80;

    private final String id;
    private final FileSet files;
    private final String digest;

    private LessonFolder(String id, FileSet files) {
        if (!id.equals(idFrom(id))) {
            throw new BadInputException(Words.quoted(id) + " cannot be a lesson's id: an id has 1 to " + LONGEST_ID
                    + " letters, digits, dashes, underscores and points, such as " + idFrom(id) + ".");
        }
        this.id = id;
        this.files = files;
        digest = digest(id, files);
    }

    /** Paths have "/" between their parts. What file managers and editors leave beside people's files is dropped. */
    public static LessonFolder of(String id, Map<String, byte[]> files) {
        return new LessonFolder(id, FileSet.of(files, LIMIT));
    }

    /** The folder's name becomes the id. */
    public static LessonFolder read(Path folder) {
        return new LessonFolder(idFrom(SmallFiles.name(folder)), FileSet.read(folder, LIMIT));
    }

    /** The id is the name of the folder that has lesson.yaml, or else comes from the fallback, such as the zip's name. */
    public static LessonFolder unzip(String fallbackId, byte[] zip) {
        FileSet all = FileSet.unzip(zip, LIMIT);
        if (all.has(MANIFEST)) {
            return new LessonFolder(idFrom(fallbackId.replaceFirst("(?i)\\.zip$", "")), all);
        }
        String ending = "/" + MANIFEST;
        List<String> folders = all.paths().stream()
                .filter(path -> path.endsWith(ending))
                .map(path -> path.substring(0, path.length() - ending.length()))
                .toList();
        List<String> outermost = folders.stream()
                .filter(folder -> folders.stream().noneMatch(outer -> folder.startsWith(outer + "/")))
                .toList();
        if (outermost.size() != 1) {
            throw new BadInputException(
                    outermost.isEmpty()
                            ? "The zip has no " + MANIFEST + ". "
                                    + all.paths().stream()
                                            .filter(path -> path.matches("(?i)(.*/)?lesson\\.ya?ml(\\.txt)?"))
                                            .findFirst()
                                            .map(path -> "Rename " + path + " to that.")
                                            .orElse("Zip the lesson's whole folder.")
                            : "The zip has " + outermost.size() + " lessons. Zip one lesson's folder at a time.");
        }
        String folder = outermost.get(0);
        return new LessonFolder(idFrom(folder.replaceFirst(".*/", "")), all.under(folder));
    }

    /** The id that is nearest to any name, and needs no escaping in a path or a header beyond that of its letters. */
    public static String idFrom(String name) {
        String id = Normalizer.normalize(name, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}._-]+", "-")
                .replaceFirst("(?s)^(.{" + LONGEST_ID + "}).+", "$1")
                .replaceAll("^[.-]+|[.-]+$", "");
        return id.isEmpty() ? "lesson" : id;
    }

    public String id() {
        return id;
    }

    /** Copies, by path. */
    public SortedMap<String, byte[]> files() {
        return files.copies();
    }

    /** The bytes of lesson.yaml, which must be there. */
    public byte[] manifest() {
        return files.bytes(MANIFEST, Yaml.MOST_BYTES);
    }

    public LessonFolder with(String path, byte[] bytes) {
        Map<String, byte[]> changed = new TreeMap<>(files());
        changed.put(path, bytes);
        return of(id, changed);
    }

    /** Without that file, or without that folder and all that is in it. */
    public LessonFolder without(String path) {
        Map<String, byte[]> changed = new TreeMap<>(files());
        changed.keySet().removeIf(each -> each.equals(path) || each.startsWith(path + "/"));
        return of(id, changed);
    }

    public LessonFolder named(String otherId) {
        return new LessonFolder(otherId, files);
    }

    /** With the id as its top folder. The same lesson always gives the same bytes. */
    public byte[] zip() {
        return files.zip(id);
    }

    /** SHA-256 of the id and the files, in hex. */
    public String digest() {
        return digest;
    }

    /**
     * The lesson as the learner with that seed gets it. Its text has its pictures in it, and needs no route for them.
     *
     * @throws BadInputException with paths inside the folder; {@link BadInputException#all()} has every mistake found
     */
    public Lesson open(int seed) {
        return new LessonReader(id, files, seed, true).whole();
    }

    /**
     * As much of an unfinished lesson as can be read, to show and to run but not to grade on. Only lesson.yaml's syntax,
     * its variables and its board must be right. Any other part that has a mistake is empty.
     */
    public Lesson preview(int seed) {
        return new LessonReader(id, files, seed, true).partial();
    }

    /** As {@link #preview}, but its scenarios and its solution must be right too. */
    public Lesson runnable(int seed) {
        return new LessonReader(id, files, seed, false).runnable();
    }

    /** What is probably not meant but spoils no grade, such as a picture that is missing, each with its place. */
    public List<String> remarks() {
        LessonReader reader = new LessonReader(id, files, Lessons.FIRST_SEED, false);
        reader.partial();
        return reader.remarks();
    }

    /** As {@link #open}, for a lesson whose pictures are served, so that its text links to them. */
    Lesson openLinked(int seed) {
        return new LessonReader(id, files, seed, false).whole();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LessonFolder folder && digest.equals(folder.digest);
    }

    @Override
    public int hashCode() {
        return digest.hashCode();
    }

    @Override
    public String toString() {
        return id + " " + files.paths();
    }

    private static String digest(String id, FileSet files) {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update((id + "\n").getBytes(UTF_8));
            files.copies().forEach((path, bytes) -> {
                sha.update((path + "\n" + bytes.length + "\n").getBytes(UTF_8));
                sha.update(bytes);
            });
            return HexFormat.of().formatHex(sha.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
