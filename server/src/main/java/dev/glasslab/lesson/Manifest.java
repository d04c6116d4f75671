package dev.glasslab.lesson;

import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Boards;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.Mistakes;
import dev.glasslab.input.Words;
import dev.glasslab.input.Yaml;
import dev.glasslab.input.YamlFields;
import dev.glasslab.input.YamlValue;
import java.util.List;
import java.util.stream.Stream;

/** What the rest of a lesson cannot be read without: the top of lesson.yaml, and the board that it names. */
final class Manifest {
    static final String FILE = LessonFolder.MANIFEST;
    private static final String FORMAT = "1";

    private Manifest() {}

    static YamlFields read(FileSet files, Variables variables, Mistakes mistakes) {
        YamlValue root = Yaml.parse(FILE, variables.fill(FILE, files.bytes(FILE, Yaml.MOST_BYTES)));
        // Before the keys are checked, since a later format may have keys that this one lacks.
        for (YamlValue.Entry entry : root.entries()) {
            if (entry.key().name().equals("format") && !entry.value().text().equals(FORMAT)) {
                throw entry.value()
                        .fault("This lesson is in format "
                                + Words.quoted(entry.value().text()) + ", and this version of Glasslab reads format "
                                + FORMAT + ".");
            }
        }
        YamlFields lesson = root.fields(
                mistakes,
                "format",
                "order",
                "title",
                "summary",
                "board",
                "set",
                "mystery",
                "variables",
                "probe",
                "prediction",
                "scenarios",
                "checks",
                "hints",
                "wrong");
        mistakes.check(() -> lesson.required("format"));
        return lesson;
    }

    /** One that has a glass. */
    static Board board(YamlValue value, FileSet files) {
        if (value.text().matches("(?s).*[/\\\\].*")) {
            throw value.fault("A lesson's own board file must be in the lesson's folder, and named without a path.");
        }
        String name = value.name();
        if (!Boards.names().contains(name) && !files.has(name)) {
            List<String> choices = Stream.concat(
                            Boards.names().stream(),
                            files.names().stream().filter(file -> file.matches("(?i)(?!lesson\\.).*\\.ya?ml")))
                    .toList();
            throw value.fault("There is no built-in board or board file " + Words.quoted(name) + ". "
                    + Words.suggestion(name, choices));
        }
        Board board = Boards.builtIn(name).orElseGet(() -> Boards.read(name, files));
        if (board.glass() == null) {
            throw value.fault("The board has no glass, so there is nothing to check.");
        }
        return board;
    }
}
