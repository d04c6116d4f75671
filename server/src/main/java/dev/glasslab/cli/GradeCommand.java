package dev.glasslab.cli;

import dev.glasslab.grading.Grader;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Yaml;
import dev.glasslab.input.YamlValue;
import dev.glasslab.lesson.HandIn;
import dev.glasslab.lesson.HandIns;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Programs;
import dev.glasslab.lesson.Work;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import me.tongfei.progressbar.ProgressBar;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "grade",
        description = "Grade a program on a lesson, or a class's work into a CSV.",
        sortOptions = false)
final class GradeCommand extends ReportingCommand {
    private static final Path STDOUT = Path.of("-");

    @Parameters(
            index = "0",
            paramLabel = "LESSON",
            description = "A lesson's id, such as missing-inversion, or its folder or zip.")
    String lessonName;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = {
                "The sources and headers of one program, or one .elf or .hex, and answers.yaml if the lesson asks questions.",
                "Or one folder or zip of a class's work, with a file, a folder or a zip for each learner."
            })
    List<Path> files;

    @Option(
            names = "--csv",
            paramLabel = "FILE",
            description = "Where a class's marks go. Default: stdout, which - names too.")
    @Nullable
    Path csv;

    @Option(names = "--seed", paramLabel = "N", description = "Which learner's variant of the lesson. Default: 1.")
    int seed = Lessons.FIRST_SEED;

    @Option(
            names = "--seeds",
            paramLabel = "FILE",
            description = "For a class, lines of \"learner: seed\". Others get --seed.")
    @Nullable
    Path seeds;

    @Override
    Report refusal(List<Diagnostic> why) {
        return GradeReport.without(Status.REFUSED, why);
    }

    @Override
    Report report() {
        Lesson lesson = Lessons.open(lessonName, seed);
        Path first = files.get(0);
        boolean packed = files.size() == 1
                && (Files.isDirectory(first) || first.toString().matches("(?is).*\\.zip"));
        boolean forClass = csv != null || seeds != null;
        if (packed && (forClass || !HandIns.whole(first).isOneProgram())) {
            return markClass(first, lesson);
        } else if (forClass) {
            throw new BadInputException(
                    first.toString(),
                    0,
                    "This is no folder or zip of a class's work, and --csv and --seeds need just one.");
        }
        Work work = !packed
                ? Work.of(Programs.handedIn(files, lesson), lesson.checks())
                : Programs.isInLesson(first, lesson)
                        ? Work.of(Programs.handedIn(SmallFiles.list(first), lesson), lesson.checks())
                        : HandIns.whole(first).work(lesson);
        try (Toolchain toolchain = sandbox.open()) {
            return Marking.of(work, lesson, new Grader(toolchain));
        }
    }

    private Report markClass(Path work, Lesson lesson) {
        Path marks = Objects.requireNonNullElse(csv, STDOUT);
        List<HandIn> handIns = HandIns.in(work, marks);
        if (handIns.isEmpty()) {
            throw new BadInputException(work.toString(), 0, "Nothing is handed in here.");
        }
        if (Files.isRegularFile(marks)
                && marks.toFile().length() > 0
                && !marks.toString().matches("(?is).*\\.csv")) {
            throw new BadInputException(marks.toString(), 0, "This file is no .csv, so the marks will not replace it.");
        } else if (!marks.equals(STDOUT)) {
            SmallFiles.checkWritable(marks);
        }
        Map<String, Lesson> variants = variants(handIns);
        List<Diagnostic> warnings = lesson.variables().isEmpty()
                        || handIns.stream().allMatch(handIn -> variants.containsKey(handIn.learner()))
                ? List.of()
                : List.of(new Diagnostic(
                        "",
                        0,
                        0,
                        Diagnostic.Severity.WARNING,
                        "This lesson's task differs by seed. Learners who are not named with --seeds were marked on seed "
                                + seed + "."));
        List<ClassReport.Row> rows;
        try (Toolchain toolchain = sandbox.open();
                ProgressBar bar =
                        Bars.of("Marking", handIns.size(), spec.commandLine().getErr())) {
            rows = Marking.of(
                    handIns, handIn -> variants.getOrDefault(handIn.learner(), lesson), new Grader(toolchain), bar);
        }
        ClassReport report = new ClassReport(warnings, lesson.checks(), rows, marks.equals(STDOUT) ? null : marks);
        if (!marks.equals(STDOUT)) {
            SmallFiles.write(marks, report.csv());
        }
        return report;
    }

    private Map<String, Lesson> variants(List<HandIn> handIns) {
        Map<String, Lesson> variants = new HashMap<>();
        List<String> learners = handIns.stream().map(HandIn::learner).toList();
        for (YamlValue.Entry entry :
                seeds == null ? List.<YamlValue.Entry>of() : Yaml.read(seeds).entries()) {
            // A class list has absentees too.
            String name = entry.key().name();
            if (learners.contains(name)) {
                variants.put(
                        name, Lessons.open(lessonName, entry.value().integer(Lessons.FIRST_SEED, Lessons.LAST_SEED)));
            }
        }
        return variants;
    }
}
