package dev.glasslab.lesson;

import dev.glasslab.circuit.Board;
import dev.glasslab.circuit.Boards;
import dev.glasslab.circuit.Glass;
import dev.glasslab.input.BadInputException;
import dev.glasslab.input.FileSet;
import dev.glasslab.input.Text;
import dev.glasslab.input.Words;
import dev.glasslab.input.Yaml;
import dev.glasslab.input.YamlFields;
import dev.glasslab.input.YamlValue;
import dev.glasslab.toolchain.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the lesson format of docs/lessons.md, for one seed. */
final class LessonReader {
    static final String MANIFEST = "lesson.yaml";
    private static final String FORMAT = "1";
    private static final int MOST_SCENARIOS = 16;
    private static final int MOST_CHECKS = 64;
    private static final int LAST = 10_000;
    private static final int MOST_FILE_BYTES = 512 * 1024;

    private final String id;
    private final FileSet files;
    private final int seed;
    private final Dice dice;
    private final Variables variables;

    private LessonReader(String id, FileSet files, int seed) {
        if (seed < Lessons.FIRST_SEED || seed > Lessons.LAST_SEED) {
            throw new BadInputException(
                    "A seed is a whole number from " + Lessons.FIRST_SEED + " to " + Lessons.LAST_SEED + ".");
        }
        this.id = id;
        this.files = files;
        this.seed = seed;
        dice = new Dice(seed);
        variables = new Variables(dice);
    }

    static Lesson read(String id, FileSet files, int seed, boolean embedPictures) {
        return new LessonReader(id, files, seed).lesson(embedPictures);
    }

    private Lesson lesson(boolean embedPictures) {
        // Once to learn the variables, and again with their values in.
        YamlFields first = manifest();
        Board wired = board(first);
        first.optional("variables").ifPresent(variables::draw);
        YamlFields lesson = manifest();

        ScenarioReader scenarioReader = new ScenarioReader(dice);
        Board board = lesson.optional("set")
                .map(map -> scenarioReader.set(map, wired, ""))
                .orElse(wired);
        Glass glass = Objects.requireNonNull(board.glass());
        List<Scenario> scenarios = named(
                lesson.required("scenarios"), MOST_SCENARIOS, item -> scenarioReader.read(item, board), Scenario::name);
        List<Check> checks =
                named(lesson.required("checks"), MOST_CHECKS, new CheckReader(scenarios)::read, Check::name);
        Map<String, byte[]> pictures = entries("pictures").stream()
                .filter(Pictures::isPicture)
                .collect(Collectors.toUnmodifiableMap(
                        name -> name,
                        name -> Pictures.safe(
                                "pictures/" + name, files.bytes("pictures/" + name, Pictures.MOST_BYTES))));
        Markdown markdown = new Markdown(id, embedPictures ? pictures : Map.of());
        Work solution = Work.of(program("solution"), checks);
        Function<String, Work> variant =
                place -> Work.of(program(place), checks).filledFrom(solution);
        return new Lesson(
                id,
                lesson.optional("order").map(order -> order.integer(0, LAST)).orElse(LAST),
                seed,
                dice.thrown(),
                variables.values(),
                lesson.required("title").text(),
                lesson.optional("summary").map(YamlValue::text).orElse("").strip(),
                markdown.page(
                        Text.decode(
                                "lesson.md", variables.fill("lesson.md", files.bytes("lesson.md", MOST_FILE_BYTES))),
                        lesson.optional("prediction").isPresent()),
                lesson.optional("prediction")
                        .map(value -> prediction(value, markdown))
                        .orElse(null),
                lesson.list("hints").stream()
                        .map(hint -> markdown.html(hint.text()))
                        .toList(),
                board,
                lesson.optional("mystery").isPresent(),
                lesson.optional("probe")
                        .map(name -> BoardNames.segment(name, glass))
                        .orElse(glass.segments().get(0)),
                scenarios,
                checks,
                program("starter"),
                solution,
                new TreeMap<>(entries("right").stream()
                        .collect(Collectors.toMap(name -> name, name -> variant.apply("right/" + name)))),
                wrongAnswers(lesson, checks, variant),
                pictures);
    }

    private YamlFields manifest() {
        YamlValue root = Yaml.parse(MANIFEST, variables.fill(MANIFEST, files.bytes(MANIFEST, Yaml.MOST_BYTES)));
        // Before the keys are checked, since a later format may have keys that this one lacks.
        root.entries().stream()
                .filter(entry -> entry.key().name().equals("format")
                        && !entry.value().text().equals(FORMAT))
                .findFirst()
                .ifPresent(entry -> {
                    throw entry.value()
                            .fault("This lesson is in format "
                                    + Words.quoted(entry.value().text())
                                    + ", and this version of Glasslab reads format " + FORMAT + ".");
                });
        YamlFields lesson = root.fields(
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
        lesson.required("format");
        return lesson;
    }

    private Board board(YamlFields lesson) {
        YamlValue value = lesson.required("board");
        if (value.text().matches("(?s).*[/\\\\].*")) {
            throw value.fault("A lesson's own board file must be in the lesson's folder, and named without a path.");
        }
        List<String> choices = Stream.concat(
                        Boards.names().stream(),
                        files.names().stream().filter(file -> files.has(file) && !file.startsWith("lesson.")))
                .toList();
        String name = value.name();
        if (!choices.contains(name) && !files.has(name)) {
            throw value.fault("There is no built-in board or board file " + Words.quoted(name) + ". "
                    + Words.suggestion(name, choices));
        }
        Board board = Boards.builtIn(name).orElseGet(() -> Boards.read(name, files));
        Glass glass = board.glass();
        if (glass == null) {
            throw value.fault("The board has no glass, so there is nothing to check.");
        }
        return lesson.optional("mystery")
                .map(pins -> variables.shuffle(pins, board, glass))
                .orElse(board);
    }

    private static Lesson.Prediction prediction(YamlValue value, Markdown markdown) {
        YamlFields prediction = value.fields("question", "options", "answer", "explanation");
        List<String> options = CheckReader.options(prediction);
        return new Lesson.Prediction(
                prediction.required("question").text().strip(),
                options,
                options.indexOf(prediction.required("answer").oneOf("option", options)),
                markdown.html(prediction.required("explanation").text()));
    }

    private static <T> List<T> named(
            YamlValue list, int most, Function<YamlValue, T> reader, Function<T, String> name) {
        if (list.list().isEmpty() || list.list().size() > most) {
            throw list.fault("This list needs 1 to " + most + " items.");
        }
        List<T> items = new ArrayList<>();
        for (YamlValue value : list.list()) {
            T item = reader.apply(value);
            if (items.stream().map(name).anyMatch(name.apply(item)::equals)) {
                throw value.fault("The name " + Words.quoted(name.apply(item)) + " is used twice in this list.");
            }
            items.add(item);
        }
        return List.copyOf(items);
    }

    private List<Lesson.WrongAnswer> wrongAnswers(
            YamlFields lesson, List<Check> checks, Function<String, Work> variant) {
        List<String> unlisted = new ArrayList<>(entries("wrong"));
        List<String> checkNames = checks.stream().map(Check::name).toList();
        List<Lesson.WrongAnswer> answers = new ArrayList<>();
        for (YamlValue.Entry entry :
                lesson.optional("wrong").map(YamlValue::entries).orElse(List.of())) {
            String name = entry.key().name();
            if (!unlisted.remove(name)) {
                throw entry.key().fault("There is no folder " + Words.quoted("wrong/" + name) + ".");
            }
            answers.add(new Lesson.WrongAnswer(
                    name, entry.value().oneOf("check", checkNames), variant.apply("wrong/" + name)));
        }
        if (!unlisted.isEmpty()) {
            throw new BadInputException(
                    MANIFEST, 0, "Say under \"wrong\" which check must catch wrong/" + unlisted.get(0) + ".");
        }
        return List.copyOf(answers);
    }

    private List<SourceFile> program(String place) {
        return Programs.in(files, place).stream()
                .map(file -> new SourceFile(file.name(), variables.fill(place + "/" + file.name(), file.bytes())))
                .toList();
    }

    private List<String> entries(String optionalFolder) {
        return files.under(optionalFolder).names();
    }
}
