package dev.glasslab.toolchain.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glasslab.avr.Chip;
import dev.glasslab.input.BadInputException;
import dev.glasslab.toolchain.Diagnostic;
import dev.glasslab.toolchain.Diagnostic.Severity;
import dev.glasslab.toolchain.Limits;
import dev.glasslab.toolchain.dialect.Recipe;
import dev.glasslab.toolchain.dialect.Unit;
import dev.glasslab.toolchain.sandbox.Outcome;
import dev.glasslab.toolchain.source.Program;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** Turns all that one build printed into diagnostics. The build announces each unit by its stem, and then the link. */
public final class Messages {
    public static final String LINKING = ".link";

    private static final int LONGEST_LINE = 1000;
    private static final int MOST_TRACED_UNITS = 2;
    private static final Pattern UNIT = Pattern.compile("\\.unit\\d+");
    private static final Pattern OUR_PATHS = Pattern.compile(
            "(?<![\\w.])/(?:usr/(?:lib|share/arduino)/[^\\s'`]*|build|tmp/glasslab-build\\d+)/|\\.unit\\d+(\\.o)?:? ?");

    private final Program written;
    private final Recipe recipe;
    private final Chip chip;
    private final IntFunction<String> assembly;
    private int tracedUnits;

    /**
     * @param written the program before its dialect changed it
     * @param assembly compiles the unit at an index to assembler
     */
    public Messages(Program written, Recipe recipe, Chip chip, IntFunction<String> assembly) {
        this.written = written;
        this.recipe = recipe;
        this.chip = chip;
        this.assembly = assembly;
    }

    /**
     * The diagnostics, with an error among them just if the build failed.
     *
     * @throws BadInputException if the build reached a limit
     */
    public List<Diagnostic> read(Outcome outcome) {
        boolean failed = outcome.ending() != Outcome.Ending.SUCCEEDED;
        Map<String, List<String>> steps = steps(outcome.messages());
        if (failed) {
            refuseOverrun(outcome, steps);
        }
        List<Diagnostic> all = new ArrayList<>(recipe.warnings());
        written.unused()
                .forEach(name -> all.add(new Diagnostic(
                        name,
                        0,
                        0,
                        Severity.WARNING,
                        "This file is not used: its name is not that of a source or a header.")));
        for (int index = 0; index < recipe.units().size(); index++) {
            all.addAll(readUnit(index, steps.getOrDefault(Unit.stem(index), List.of())));
        }
        all.addAll(new LinkerMessages(recipe).read(steps.getOrDefault(LINKING, List.of())));
        if (!failed) {
            all.removeIf(diagnostic -> diagnostic.severity() == Severity.ERROR);
        } else if (all.stream().noneMatch(diagnostic -> diagnostic.severity() == Severity.ERROR)) {
            // No tool found fault with the program, so the machine is the cause, and the next try may succeed.
            throw new BadInputException(tidy("The compiler failed: "
                    + outcome.messages().replace(LINKING, "").strip()));
        }
        return bounded(all).stream().map(this::present).distinct().toList();
    }

    private Map<String, List<String>> steps(String messages) {
        Map<String, List<String>> steps = new LinkedHashMap<>();
        List<String> step = steps.computeIfAbsent("", key -> new ArrayList<>());
        for (String line : messages.lines().toList()) {
            if (line.equals(LINKING) || UNIT.matcher(line).matches()) {
                step = steps.computeIfAbsent(line, key -> new ArrayList<>());
            } else if (!line.isBlank()) {
                // A regular expression would take these characters for the end of the line.
                step.add(
                        line.substring(0, Math.min(line.length(), LONGEST_LINE)).replaceAll("\\R", " "));
            }
        }
        return steps;
    }

    private void refuseOverrun(Outcome outcome, Map<String, List<String>> steps) {
        Overruns.of(outcome.ending()).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        steps.forEach((step, lines) -> Overruns.in(lines, chip).ifPresent(reason -> {
            throw new BadInputException(unitName(step), 0, reason);
        }));
    }

    private String unitName(String step) {
        for (int index = 0; index < recipe.units().size(); index++) {
            if (Unit.stem(index).equals(step)) {
                return recipe.units().get(index).name();
            }
        }
        return "";
    }

    private List<Diagnostic> readUnit(int index, List<String> lines) {
        // Tracing compiles the unit again, so a program gets only a few.
        Assembly output =
                new Assembly(recipe.program(), () -> tracedUnits++ < MOST_TRACED_UNITS ? assembly.apply(index) : "");
        return new CompilerMessages(recipe, recipe.units().get(index).name(), output::source).read(lines);
    }

    /** Where there are too many, the errors are kept before the rest. */
    private static List<Diagnostic> bounded(List<Diagnostic> all) {
        List<Diagnostic> distinct = all.stream().distinct().toList();
        if (distinct.size() <= Limits.DIAGNOSTICS) {
            return distinct;
        }
        List<Diagnostic> kept = new ArrayList<>();
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING)) {
            distinct.stream()
                    .filter(diagnostic -> diagnostic.severity() == severity)
                    .limit(Limits.DIAGNOSTICS - 1L - kept.size())
                    .forEach(kept::add);
        }
        kept.add(new Diagnostic(
                "", 0, 0, Severity.NOTE, distinct.size() - kept.size() + " more messages are not shown."));
        return kept;
    }

    private Diagnostic present(Diagnostic raw) {
        Optional<Diagnostic> pasted = written.named(raw.file())
                .filter(source -> raw.severity() == Severity.ERROR)
                .flatMap(source -> PastedCharacters.explain(source, raw));
        if (pasted.isPresent()) {
            return pasted.get();
        }
        Diagnostic advised = Advice.improve(raw, recipe);
        return new Diagnostic(
                advised.file(), advised.line(), column(advised), advised.severity(), tidy(advised.message()));
    }

    /** From bytes of the compiled line to characters of the written one. Inside a changed part, that is its start. */
    private int column(Diagnostic diagnostic) {
        if (diagnostic.column() == 0) {
            return 0;
        }
        String before = line(written, diagnostic);
        String after = line(recipe.program(), diagnostic);
        byte[] bytes = after.getBytes(UTF_8);
        int offset = new String(bytes, 0, Math.min(diagnostic.column() - 1, bytes.length), UTF_8).length();
        int same = 0;
        while (same < Math.min(offset, before.length()) && before.charAt(same) == after.charAt(same)) {
            same++;
        }
        if (same < offset && before.endsWith(after.substring(offset))) {
            same = before.length() - (after.length() - offset);
        }
        return before.codePointCount(0, same) + 1;
    }

    private static String line(Program program, Diagnostic diagnostic) {
        return program.named(diagnostic.file())
                .map(source -> source.line(diagnostic.line()))
                .orElse("");
    }

    private static String tidy(String message) {
        String text = message.substring(0, Math.min(message.length(), LONGEST_LINE));
        text = OUR_PATHS.matcher(text).replaceAll("").replaceAll("\\p{Cc}", " ");
        return text.length() <= Limits.DIAGNOSTIC_CHARACTERS
                ? text
                : text.substring(0, Limits.DIAGNOSTIC_CHARACTERS - 3) + "...";
    }
}
