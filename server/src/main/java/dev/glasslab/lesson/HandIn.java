package dev.glasslab.lesson;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.Words;
import dev.glasslab.toolchain.SourceFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** What one learner handed in. */
public final class HandIn {
    static final FileSet.Limit LIMIT = new FileSet.Limit(2000, 32 << 20);
    private static final Pattern SOURCE = Pattern.compile("(?i).*\\.(c|cc|cpp|cxx|ino|pde|s)");
    private static final Pattern HEADER = Pattern.compile("(?i).*\\.(h|hh|hpp|inc)");
    private static final Pattern ENTRY_POINT = Pattern.compile("\\b(main|setup)\\s*\\(");
    private static final int MOST_ZIPS = 4;

    /** Files by their paths. */
    interface Part {
        Map<String, byte[]> read();
    }

    private final String learner;
    private final String id;
    private final List<Part> parts;

    HandIn(String learner, String id, List<Part> parts) {
        this.learner = learner;
        this.id = id;
        this.parts = parts;
    }

    public String learner() {
        return learner;
    }

    /** The platform's number for the learner, or empty. */
    public String id() {
        return id;
    }

    /** Whether this is one program, and not those of a class. */
    public boolean isOneProgram() {
        try {
            Map<String, byte[]> files = files();
            long programs = files.entrySet().stream()
                    .filter(file -> SOURCE.matcher(file.getKey()).matches()
                            && ENTRY_POINT
                                    .matcher(new String(file.getValue(), ISO_8859_1).replace("\0", ""))
                                    .find())
                    .count();
            return programs == 1
                    || (programs == 0 && files.size() <= 2 && !built(files).isEmpty());
        } catch (BadInputException e) {
            return false;
        }
    }

    /**
     * The program and answers among the files, whatever folders they are in. Sources count before what was built from
     * them, and a header of the starter's that is missing is taken as it was given.
     */
    public Work work(Lesson lesson) {
        Map<String, byte[]> files = files();
        boolean hasSource =
                files.keySet().stream().anyMatch(path -> SOURCE.matcher(path).matches());
        List<String> chosen = new ArrayList<>(
                hasSource
                        ? files.keySet().stream()
                                .filter(path -> SOURCE.matcher(path).matches()
                                        || HEADER.matcher(path).matches())
                                .toList()
                        : built(files));
        if (chosen.isEmpty()) {
            throw new BadInputException("There is no program among the files: no .c, .cpp, .ino, .S, .elf or .hex.");
        }
        Map<String, byte[]> byName = new TreeMap<>();
        chosen.forEach(path -> put(byName, path.substring(path.lastIndexOf('/') + 1), files, path));
        if (lesson.checks().stream().anyMatch(check -> check.question().isPresent())) {
            files.keySet().stream()
                    .filter(path -> path.matches("(?i)([^/]*|.*/answers)\\.ya?ml(\\.txt)?"))
                    .forEach(path -> put(byName, Work.ANSWERS, files, path));
        }
        if (hasSource) {
            lesson.starter().stream()
                    .filter(file -> HEADER.matcher(file.name()).matches())
                    .forEach(file -> byName.putIfAbsent(file.name(), file.bytes()));
        }
        return Work.of(
                byName.entrySet().stream()
                        .map(file -> new SourceFile(file.getKey(), file.getValue()))
                        .toList(),
                lesson.checks());
    }

    private static void put(Map<String, byte[]> byName, String name, Map<String, byte[]> files, String path) {
        byte[] bytes = files.get(path);
        byte[] other = byName.put(name, bytes);
        if (other != null && !Arrays.equals(other, bytes)) {
            throw new BadInputException(
                    path,
                    0,
                    "There are two different files for " + Words.quoted(name)
                            + ". Remove the one that does not count.");
        }
    }

    // An ELF has all that the HEX made from it has.
    private static List<String> built(Map<String, byte[]> files) {
        List<String> elves = files.keySet().stream()
                .filter(path -> path.matches("(?i).*\\.elf"))
                .toList();
        return elves.isEmpty()
                ? files.keySet().stream()
                        .filter(path -> path.matches("(?i).*\\.hex"))
                        .toList()
                : elves;
    }

    private Map<String, byte[]> files() {
        Map<String, byte[]> packed = new TreeMap<>();
        parts.forEach(part -> {
            Map<String, byte[]> files = part.read();
            files.keySet().forEach(path -> put(packed, path, files, path));
        });
        List<String> zips = packed.keySet().stream()
                .filter(path -> path.matches("(?i).*\\.zip"))
                .toList();
        if (zips.size() > MOST_ZIPS) {
            throw new BadInputException("One learner's work may have " + MOST_ZIPS + " zips at most.");
        }
        Map<String, byte[]> files = new TreeMap<>(packed);
        for (String zip : zips) {
            try {
                FileSet.unzip(Objects.requireNonNull(files.remove(zip)), LIMIT)
                        .copies()
                        .forEach((path, bytes) -> files.put(zip + "/" + path, bytes));
            } catch (BadInputException e) {
                throw e.within(zip);
            }
        }
        files.keySet().removeIf(path -> path.matches("(?s)(.*/)?\\..*"));
        return files;
    }
}
