package dev.glasslab.cli;

import dev.glasslab.grading.Grader;
import dev.glasslab.grading.Proof;
import dev.glasslab.grading.Proposals;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.lesson.Lesson;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.Toolchain;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Prove that lessons pass their right answers and fail their starter and wrong ones.",
        sortOptions = false)
final class CheckCommand extends ReportingCommand {
    @Parameters(
            paramLabel = "DIR",
            description = "A lesson's folder, zip or id, or a folder of lessons. Default: every built-in lesson.")
    List<String> lessons = List.of();

    @Option(names = "--no-faults", description = "Do not inject the standard faults.")
    boolean noFaults;

    @Option(
            names = "--propose",
            description = "Prove nothing, but run one lesson's solution and print checks that it passes.")
    boolean propose;

    @Override
    Report refusal(List<Diagnostic> why) {
        return new CheckReport(Status.REFUSED, why, List.of());
    }

    @Override
    Report report() {
        if (propose) {
            return proposals();
        }
        List<String> names = lessons.isEmpty()
                ? Lessons.builtIn().all().stream().map(Lesson::id).toList()
                : lessons.stream().flatMap(CheckCommand::lessonsIn).toList();
        try (Toolchain toolchain = sandbox.open();
                ProgressBar bar =
                        Bars.of("Proving", names.size(), spec.commandLine().getErr())) {
            Grader grader = new Grader(toolchain);
            List<CheckReport.Entry> entries = names.parallelStream()
                    .map(name -> {
                        Proof proof = Proof.of(name, grader, !noFaults);
                        bar.step();
                        return new CheckReport.Entry(
                                SmallFiles.name(Path.of(name)).replaceFirst("(?i)\\.zip$", ""), proof);
                    })
                    .toList();
            Status status = entries.stream().allMatch(entry -> entry.proof().holds()) ? Status.PASSED : Status.FAILED;
            return new CheckReport(status, List.of(), entries);
        }
    }

    private Report proposals() {
        if (lessons.size() != 1) {
            throw new BadInputException("--propose needs one lesson.");
        }
        LessonFolder draft = Lessons.files(lessons.get(0));
        try (Toolchain toolchain = sandbox.open()) {
            return new ProposalReport(Lessons.within(lessons.get(0), () -> Proposals.of(draft, new Grader(toolchain))));
        }
    }

    // A folder with no lesson in it is proved as one, so that it fails and says what it lacks.
    private static Stream<String> lessonsIn(String name) {
        List<Path> folders = Files.isDirectory(Path.of(name)) ? Lessons.foldersIn(Path.of(name)) : List.of();
        return folders.isEmpty() || folders.contains(Path.of(name))
                ? Stream.of(name)
                : folders.stream().map(Path::toString);
    }
}
