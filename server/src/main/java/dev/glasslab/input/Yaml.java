package dev.glasslab.input;

import java.nio.file.Path;
import java.util.Optional;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses a YAML file within limits. Nothing is constructed from it: the result is a tree of text and lines. */
public final class Yaml {
    public static final int MOST_BYTES = 256 * 1024;
    private static final LoadSettings SETTINGS = LoadSettings.builder()
            .setMaxAliasesForCollections(YamlLimits.MOST_ALIASES)
            .build();

    private Yaml() {}

    public static YamlValue read(Path file) {
        return parse(file.toString(), SmallFiles.read(file, MOST_BYTES));
    }

    public static YamlValue parse(String file, byte[] bytes) {
        String text = Text.decode(file, bytes);
        try {
            YamlLimits.check(file, new Parse(SETTINGS).parseString(text));
            return new Compose(SETTINGS)
                    .composeString(text)
                    .map(node -> new YamlValue(file, "the file", node))
                    .orElseThrow(() -> new BadInputException(file, 1, "The file is empty."));
        } catch (MarkedYamlEngineException e) {
            throw syntaxError(file, text, e);
        } catch (ReaderException e) {
            int line = (int) text.codePoints()
                    .takeWhile(c -> c != e.getCodePoint())
                    .filter(c -> c == '\n')
                    .count();
            throw new BadInputException(
                    file, line + 1, Words.format("The control character U+%04X is not allowed.", e.getCodePoint()));
        } catch (YamlEngineException e) {
            throw new BadInputException(file, 0, "This is not valid YAML: " + e.getMessage());
        }
    }

    static int line(Optional<Mark> mark) {
        return mark.map(at -> at.getLine() + 1).orElse(0);
    }

    private static BadInputException syntaxError(String file, String text, MarkedYamlEngineException e) {
        int line = line(e.getProblemMark());
        String context = e.getContext() == null ? "" : e.getContext();
        if (text.lines().skip(Math.max(0, line - 1)).limit(1).anyMatch(row -> row.matches(" *\t.*"))) {
            return new BadInputException(file, line, "This line is indented with a tab. YAML takes spaces only.");
        }
        // The parser notices a missing bracket, quote or colon only on a later line, and the fault is where it began.
        int start = line(e.getContextMark());
        if (start > 0 && (context.contains("flow") || context.contains("quoted"))) {
            return new BadInputException(
                    file,
                    start,
                    "A bracket or quote here is not closed, or a comma is missing: " + e.getProblem() + ".");
        }
        if (start > 0 && context.contains("simple key")) {
            return new BadInputException(file, start, "A key needs a colon and a space after it.");
        }
        return new BadInputException(
                file, line, "This is not valid YAML: " + e.getProblem() + ". Check the indentation and the colons.");
    }
}
