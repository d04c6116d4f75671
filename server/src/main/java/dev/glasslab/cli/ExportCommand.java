package dev.glasslab.cli;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Lessons;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Pack a lesson into a zip, which new --from and the browser take in.")
final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "LESSON", description = "A lesson's id or folder.")
    String lesson;

    @Parameters(index = "1", arity = "0..1", paramLabel = "ZIP", description = "Default: the lesson's id, with .zip.")
    @Nullable
    Path zip;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        LessonFolder folder = Lessons.files(lesson);
        Lessons.within(lesson, folder::manifest);
        Path file = Objects.requireNonNullElse(zip, Path.of(folder.id() + ".zip"));
        if (!file.toString().matches("(?is).*\\.zip")) {
            throw new BadInputException(file.toString(), 0, "The name of a zip ends in .zip.");
        }
        String own = Path.of(lesson)
                .toAbsolutePath()
                .normalize()
                .relativize(file.toAbsolutePath().normalize())
                .toString();
        // An earlier export into the lesson's own folder would otherwise be packed into the next.
        SmallFiles.write(file, folder.without(own).zip());
        spec.commandLine().getOut().println(Report.printable("Wrote " + file + "."));
        return 0;
    }
}
