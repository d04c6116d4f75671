package dev.glasslab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Bundled;
import dev.glasslab.input.SmallFiles;
import dev.glasslab.input.Words;
import dev.glasslab.input.Yaml;
import dev.glasslab.lesson.LessonFolder;
import dev.glasslab.lesson.Lessons;
import dev.glasslab.lesson.Templates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "new",
        description = "Write a small lesson that passes check, or a copy of another.",
        sortOptions = false)
final class NewCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder. Its name is the lesson's id.")
    Path folder;

    @Option(
            names = "--from",
            paramLabel = "SOURCE",
            description =
                    "A template (static-digit, which is the default, own-board or questions), or a lesson's id, folder or zip.")
    String source = "static-digit";

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        Map<String, byte[]> files = Templates.all().stream()
                .filter(template -> template.id().equals(source))
                .findFirst()
                .map(template -> withSchemas(template.folder()))
                .orElseGet(this::copy);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), 0, "This is a file. Name a new or empty folder.");
        }
        // A folder that has only git's files is empty enough.
        if (Files.exists(folder)
                && (!SmallFiles.list(folder).isEmpty()
                        || files.keySet().stream()
                                .anyMatch(path -> Files.exists(
                                        folder.resolve(path.replaceFirst("/.*", "")), LinkOption.NOFOLLOW_LINKS)))) {
            throw new BadInputException(
                    folder.toString(),
                    0,
                    "This folder is not empty, and nothing in it was changed. Name a new or empty one.");
        }
        files.forEach((path, bytes) -> {
            Path file = folder.resolve(path);
            try {
                Files.createDirectories(file.toAbsolutePath().getParent());
            } catch (IOException e) {
                throw SmallFiles.unusable(file, e);
            }
            SmallFiles.write(file, bytes);
        });
        // A bare name would mean the built-in lesson of that id.
        String shown = (Lessons.builtInIds().contains(folder.toString()) ? "./" : "") + Report.forShell(folder);
        spec.commandLine()
                .getOut()
                .println(Report.printable("Wrote a lesson to " + shown + ". Next:\n  ./glasslab check " + shown
                        + "\n  ./glasslab serve --lessons " + shown));
        return 0;
    }

    private Map<String, byte[]> copy() {
        Words.nearest(
                        source,
                        Templates.all().stream().map(Templates.Template::id).toList())
                .filter(near -> !Files.exists(Path.of(source))
                        && Lessons.builtIn().find(source).isEmpty())
                .ifPresent(near -> {
                    throw new BadInputException(
                            "There is no template " + Words.quoted(source) + ". Did you mean " + near + "?");
                });
        LessonFolder lesson = Lessons.files(source);
        Lessons.within(source, lesson::manifest);
        return lesson.files();
    }

    // The schemas go with the lesson, so that its editor needs neither the internet nor a path on this machine.
    private static Map<String, byte[]> withSchemas(LessonFolder lesson) {
        Map<String, byte[]> files = new TreeMap<>(lesson.files());
        for (String kind : List.of("lesson", "board")) {
            String schema = kind + ".schema.json";
            files.put(".schemas/" + schema, SmallFiles.read(Bundled.path("schemas/" + schema), Yaml.MOST_BYTES));
            files.computeIfPresent(
                    kind + ".yaml",
                    (name, bytes) -> ("# yaml-language-server: $schema=.schemas/" + schema + "\n"
                                    + new String(bytes, UTF_8))
                            .getBytes(UTF_8));
        }
        return files;
    }
}
