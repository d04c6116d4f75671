package dev.glasslab.input;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A folder's files in memory, by paths with "/" that cannot leave it. It never changes. */
public final class FileSet {
    private static final int DEEPEST = 8;
    private static final int LONGEST_PATH = 240;
    private static final Pattern LITTER = Pattern.compile(
            "(?is)__MACOSX|\\.DS_Store|\\._.*|(eh)?Thumbs\\.db|desktop\\.ini"
                    + "|Icon\r|\\.(git|svn|hg|idea|vs|pio|Trashes|fseventsd|Spotlight-V100)|.*~|\\.#.*|#.*#|\\..*\\.sw[a-p]|~\\$.*|\\.~lock\\..*");

    /** How many files a folder may have, and how many bytes in all, zipped or not. */
    public record Limit(int files, int bytes) {
        /** A zip of files that do not compress is a little larger than they are. */
        public int zipBytes() {
            return bytes + bytes / 16;
        }

        String size() {
            return (bytes >> 20) + " MiB";
        }
    }

    private final SortedMap<String, byte[]> files;

    private FileSet(SortedMap<String, byte[]> files) {
        this.files = files;
    }

    public static FileSet of(Map<String, byte[]> files, Limit limit) {
        Builder builder = new Builder(limit);
        files.forEach((path, bytes) -> builder.add(path, bytes.clone()));
        return builder.build();
    }

    /** Follows links that stay in the folder, and refuses the others. */
    public static FileSet read(Path folder, Limit limit) {
        return FolderReader.read(folder, new Builder(limit));
    }

    public static FileSet unzip(byte[] zip, Limit limit) {
        return Zips.read(zip, new Builder(limit));
    }

    /** The same files always give the same bytes. */
    public byte[] zip(String topFolder) {
        return Zips.write(topFolder, files);
    }

    public Set<String> paths() {
        return Collections.unmodifiableSet(files.keySet());
    }

    public boolean has(String path) {
        return files.containsKey(normal(path));
    }

    /** A copy of a file that must be there, and no larger than a limit. */
    public byte[] bytes(String path, int mostBytes) {
        byte[] bytes = files.get(normal(path));
        if (bytes == null) {
            throw new BadInputException(
                    path,
                    0,
                    "There is no such file."
                            + Words.nearest(
                                            path,
                                            files.keySet().stream()
                                                    .filter(other -> kind(other).equals(kind(path)))
                                                    .toList())
                                    .map(near -> " Is it the one named " + near + "?")
                                    .orElse(""));
        }
        if (bytes.length > mostBytes) {
            throw SmallFiles.tooLarge(path, mostBytes);
        }
        return bytes.clone();
    }

    public SortedMap<String, byte[]> copies() {
        SortedMap<String, byte[]> copies = new TreeMap<>();
        files.forEach((path, bytes) -> copies.put(path, bytes.clone()));
        return Collections.unmodifiableSortedMap(copies);
    }

    /** What is in one of its folders, which is nothing if there is no such folder. */
    public FileSet under(String folder) {
        String prefix = normal(folder) + "/";
        SortedMap<String, byte[]> inside = new TreeMap<>();
        files.subMap(prefix, prefix + Character.MAX_VALUE)
                .forEach((path, bytes) -> inside.put(path.substring(prefix.length()), bytes));
        return new FileSet(inside);
    }

    /** The files and folders at its top, in order, less the hidden ones. */
    public List<String> names() {
        return files.keySet().stream()
                .map(path -> path.replaceFirst("/.*", ""))
                .filter(name -> !name.startsWith("."))
                .distinct()
                .sorted()
                .toList();
    }

    /** What file managers, editors and git leave beside people's files. */
    public static boolean isLitter(String name) {
        return LITTER.matcher(name).matches();
    }

    // Notepad adds .txt to a name, and Windows then hides it.
    private static String kind(String path) {
        return path.toLowerCase(Locale.ROOT)
                .replaceFirst("\\.txt$", "")
                .replaceFirst(".*\\.", "")
                .replace("yml", "yaml");
    }

    // macOS stores an accent apart from its letter, and nobody types it so.
    private static String normal(String path) {
        return Normalizer.normalize(path, Normalizer.Form.NFC);
    }

    /** Checks each file as it comes, so that reading can stop at the first one that passes a limit. */
    static final class Builder {
        final Limit limit;
        private final SortedMap<String, byte[]> files = new TreeMap<>();
        private final SortedMap<String, String> byLowerCase = new TreeMap<>();
        private int bytesLeft;

        Builder(Limit limit) {
            this.limit = limit;
            bytesLeft = limit.bytes;
        }

        int bytesLeft() {
            return bytesLeft;
        }

        void add(String given, byte[] bytes) {
            String path = normal(given);
            if (!admits(path)) {
                return;
            }
            String lower = path.toLowerCase(Locale.ROOT);
            String twin = byLowerCase.put(lower, path);
            if (twin != null) {
                throw new BadInputException(
                        path,
                        0,
                        twin.equals(path)
                                ? "There are two files of this name."
                                : "Windows and macOS cannot tell this name from " + twin + ". Rename one of them.");
            }
            if (files.size() == limit.files) {
                throw new BadInputException("There are more files than the limit of " + limit.files + ".");
            }
            if (bytes.length > bytesLeft) {
                throw new BadInputException(
                        path, 0, "With this file, the files together pass the limit of " + limit.size() + ".");
            }
            bytesLeft -= bytes.length;
            files.put(path, bytes);
        }

        /** False for litter. A path that could not be kept safely on every system is refused. */
        static boolean admits(String path) {
            List<String> names = Arrays.asList(path.split("/", -1));
            if (path.startsWith("/") || path.matches("(?s)[A-Za-z]:.*") || names.contains("..")) {
                throw new BadInputException("The path " + Words.quoted(path) + " leaves its folder.");
            }
            if (names.stream().anyMatch(FileSet::isLitter)) {
                return false;
            }
            if (path.length() > LONGEST_PATH || names.size() > DEEPEST) {
                throw new BadInputException("The path " + Words.quoted(path) + " passes the limit of " + LONGEST_PATH
                        + " characters or of " + DEEPEST + " levels.");
            }
            if (names.stream().anyMatch(name -> name.isBlank() || name.matches("(?s)\\.|.*[\\p{Cc}\\\\].*"))) {
                throw new BadInputException("The path " + Words.quoted(path)
                        + " has an empty part, a backslash or a control character. Write it like starter/main.c.");
            }
            return true;
        }

        FileSet build() {
            byLowerCase.forEach((lower, path) -> {
                if (!byLowerCase.subMap(lower + "/", lower + "0").isEmpty()) {
                    throw new BadInputException(path, 0, "This is the name of a file and of a folder.");
                }
            });
            return new FileSet(files);
        }
    }
}
