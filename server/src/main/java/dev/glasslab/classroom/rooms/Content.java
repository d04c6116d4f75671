package dev.glasslab.classroom.rooms;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Text;
import dev.glasslab.input.Words;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The files of a bench and the answers to its lesson's questions, at one moment. */
public record Content(List<File> files, Map<String, String> answers) {
    /** In all the files together. */
    public static final int MOST_CHARACTERS = 500_000;

    public static final int LONGEST_ANSWER = 1000;
    private static final int MOST_ANSWERS = 200;
    private static final Pattern ID = Pattern.compile("[\\w-]{1,40}");

    public record File(String id, String name, String text) {}

    /** Reads the files as the editor would. */
    public static Content of(Work work) {
        List<File> files = new ArrayList<>();
        for (SourceFile file : work.files()) {
            files.add(new File("f" + files.size(), file.name(), text(file)));
        }
        return new Content(List.copyOf(files), work.answers());
    }

    public Work work() {
        return new Work(
                files.stream()
                        .map(file -> new SourceFile(file.name, file.text.getBytes(StandardCharsets.UTF_8)))
                        .toList(),
                answers);
    }

    /** Takes all the steps, or refuses them all. */
    Content after(List<Op> ops) {
        Map<String, File> next = new LinkedHashMap<>();
        files.forEach(file -> next.put(file.id, file));
        Map<String, String> given = new HashMap<>(answers);
        for (Op op : ops) {
            if (op instanceof Op.Change change) {
                File file = existing(next, change.file());
                next.put(file.id, new File(file.id, file.name, Changes.apply(change.changes(), file.text)));
            } else if (op instanceof Op.Create create) {
                next.put(create.file(), created(create, next.keySet()));
            } else if (op instanceof Op.Rename rename) {
                File file = existing(next, rename.file());
                next.put(file.id, new File(file.id, rename.name(), file.text));
            } else if (op instanceof Op.Delete delete) {
                next.remove(existing(next, delete.file()).id);
            } else if (op instanceof Op.Answer answer) {
                given.put(answer.name(), answer.value());
            }
        }
        return new Content(List.copyOf(next.values()), Map.copyOf(given));
    }

    boolean fits() {
        try {
            checked();
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    /** This content, if it is within the limits of a shared bench. */
    Content checked() {
        if (files.isEmpty() || files.size() > Limits.FILES) {
            throw new BadInputException("A program has from 1 to " + Limits.FILES + " files.");
        }
        int characters = files.stream().mapToInt(file -> file.text.length()).sum();
        if (characters > MOST_CHARACTERS) {
            throw new BadInputException(Words.format(
                    "The files have %,d characters, and a shared bench holds %,d.", characters, MOST_CHARACTERS));
        }
        Set<String> names = new HashSet<>();
        for (File file : files) {
            // The compiler has more to say about names, but a bad one must not stand in the way of saving.
            if (file.name.isBlank() || file.name.length() > 2 * Limits.NAME_CHARACTERS || !names.add(file.name)) {
                throw new BadInputException(
                        "The file name " + Words.quoted(file.name) + " is empty, too long or taken.");
            }
        }
        if (answers.size() > MOST_ANSWERS
                || answers.entrySet().stream()
                        .anyMatch(answer -> answer.getKey().length() > LONGEST_ANSWER
                                || answer.getValue().length() > LONGEST_ANSWER)) {
            throw new BadInputException(
                    "A bench holds " + MOST_ANSWERS + " answers, of at most " + LONGEST_ANSWER + " characters.");
        }
        return this;
    }

    /** What was typed stays within reach, even if it has something in it that no source has. */
    private static String text(SourceFile file) {
        try {
            return Text.decode(file.name(), file.bytes());
        } catch (BadInputException e) {
            return new String(file.bytes(), StandardCharsets.UTF_8).replaceAll("\r\n?", "\n");
        }
    }

    private static File created(Op.Create create, Set<String> taken) {
        if (!ID.matcher(create.file()).matches() || taken.contains(create.file())) {
            throw new BadInputException("A new file needs a new id, of at most 40 letters and digits.");
        }
        if (create.text().indexOf('\r') >= 0) {
            throw new BadInputException("The lines of a file end with a line feed alone.");
        }
        return new File(create.file(), create.name(), create.text());
    }

    private static File existing(Map<String, File> files, String id) {
        File file = files.get(id);
        if (file == null) {
            throw new BadInputException("No file has the id " + Words.quoted(id) + ".");
        }
        return file;
    }
}
