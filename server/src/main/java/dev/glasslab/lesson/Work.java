package dev.glasslab.lesson;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Yaml;
import dev.glasslab.toolchain.SourceFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What is handed in: a program, and answers to the lesson's questions by the name of their check. */
public record Work(List<SourceFile> files, Map<String, String> answers) {
    static final String ANSWERS = "answers.yaml";

    /** Takes the answers from the file of that name, if it is among them. */
    public static Work of(List<SourceFile> files, List<Check> checks) {
        List<String> questions = checks.stream()
                .filter(check -> check.question().isPresent())
                .map(Check::name)
                .toList();
        Map<String, String> answers = new HashMap<>();
        for (SourceFile file : files) {
            if (isAnswers(file) && questions.isEmpty()) {
                throw new BadInputException(file.name(), 0, "This lesson asks no questions.");
            }
            if (isAnswers(file)) {
                Yaml.parse(file.name(), file.bytes())
                        .entries()
                        .forEach(entry -> answers.put(
                                entry.key().oneOf("question", questions),
                                entry.value().text()));
            }
        }
        return new Work(unanswered(files).files, Map.copyOf(answers));
    }

    static Work unanswered(List<SourceFile> files) {
        return new Work(files.stream().filter(file -> !isAnswers(file)).toList(), Map.of());
    }

    /** This work, with whatever it lacks taken from another: the whole program, or single answers. */
    Work filledFrom(Work other) {
        Map<String, String> all = new HashMap<>(other.answers);
        all.putAll(answers);
        return new Work(files.isEmpty() ? other.files : files, Map.copyOf(all));
    }

    private static boolean isAnswers(SourceFile file) {
        return file.name().equalsIgnoreCase(ANSWERS);
    }
}
