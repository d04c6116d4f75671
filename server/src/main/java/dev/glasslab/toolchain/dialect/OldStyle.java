package dev.glasslab.toolchain.dialect;

import dev.glasslab.toolchain.source.Edits;
import dev.glasslab.toolchain.source.Language;
import dev.glasslab.toolchain.source.Program;
import dev.glasslab.toolchain.source.Source;
import dev.glasslab.toolchain.source.Token;
import dev.glasslab.toolchain.source.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What WinAVR and the first Arduino IDEs took and avr-gcc now refuses: {@code prog_char} and its kin, {@code PROGMEM}
 * without {@code const}, and the earlier names of Arduino.h.
 */
final class OldStyle {
    private static final Pattern FLASH_TYPE = Pattern.compile("prog_(void|char|uchar|u?int(?:8|16|32|64)_t)");
    private static final Set<String> ARDUINO_HEADERS = Set.of("wprogram.h", "wconstants.h", "wiring.h");
    private static final Set<String> BOUNDS = Set.of(";", "{", "}", "(", ")", ",", "=", "");

    private final Source source;
    private final Tokens tokens;
    private final Edits edits;
    private final int fileNumber;

    private OldStyle(Source source, int fileNumber) {
        this.source = source;
        this.tokens = source.tokens();
        this.edits = new Edits(source);
        this.fileNumber = fileNumber;
    }

    static Program update(Program program) {
        boolean hasOwnTypes = program.sources().stream().anyMatch(OldStyle::definesFlashTypes);
        boolean hasOwnProgmem = program.sources().stream().anyMatch(OldStyle::definesProgmem);
        return program.map(source -> source.language() == Language.ASSEMBLER
                ? source
                : new OldStyle(source, program.sources().indexOf(source)).update(program, hasOwnTypes, hasOwnProgmem));
    }

    private Source update(Program program, boolean hasOwnTypes, boolean hasOwnProgmem) {
        for (Source.Include include : source.includes()) {
            if (ARDUINO_HEADERS.contains(include.header().toLowerCase(Locale.ROOT))
                    && program.meantBy(include.header()).isEmpty()) {
                edits.replace(include.start(), include.end(), "<Arduino.h>");
            }
        }
        if (!source.mentions("PROGMEM") && !hasFlashTypes(source)) {
            return edits.apply();
        }
        for (int index = 0; index < tokens.size(); index++) {
            Token token = tokens.get(index);
            Matcher type = FLASH_TYPE.matcher(token.text());
            if (!hasOwnProgmem && token.is("PROGMEM") && !token.inDirective()) {
                progmem(index);
            } else if (!hasOwnTypes && type.matches()) {
                flashType(index, type.group(1).replace("uchar", "unsigned char"));
            }
        }
        return edits.apply();
    }

    /** The section of that name is in flash too, and GCC lets a variable be there without being constant. */
    private void progmem(int index) {
        Head head = head(index);
        if (head.isConstant() || head.words.contains("typedef")) {
            return;
        }
        if (head.isInitialised) {
            edits.replace(tokens.get(index), section(index));
        } else if (head.words.contains("extern")) {
            edits.replace(tokens.get(index), "");
        }
    }

    /** A variable of such a type is in flash, and a pointer to one is an ordinary pointer. */
    private void flashType(int index, String plainType) {
        Token token = tokens.get(index);
        Head head = head(index);
        boolean isPointer = head.words.contains("*");
        if (isPointer || !(token.inDirective() || head.words.contains("typedef"))) {
            boolean placed = !isPointer && head.isInitialised && !head.words.contains("PROGMEM");
            edits.replace(token, placed ? plainType + " " + section(index) : plainType);
        }
    }

    /** Each has its own, as constants and variables cannot share one. */
    private String section(int index) {
        return "__attribute__((section(\".progmem.data." + fileNumber + "." + index + "\")))";
    }

    /** A declaration up to its first initialiser, without the sizes of arrays. */
    private record Head(List<String> words, boolean isInitialised) {
        boolean isConstant() {
            return words.contains("constexpr") || words.lastIndexOf("const") > words.lastIndexOf("*");
        }
    }

    private Head head(int inside) {
        int index = inside;
        for (int depth = 0; index > 0 && (depth > 0 || !isBound(tokens.get(index - 1))); index--) {
            depth += tokens.get(index - 1).is("]") ? 1 : tokens.get(index - 1).is("[") ? -1 : 0;
        }
        List<String> words = new ArrayList<>();
        for (; !isBound(tokens.get(index)); index = tokens.last(index) + 1) {
            words.add(tokens.get(index).text());
        }
        return new Head(words, tokens.get(index).is("="));
    }

    private static boolean isBound(Token token) {
        return BOUNDS.contains(token.text());
    }

    private static boolean definesProgmem(Source source) {
        Tokens tokens = source.tokens();
        return source.mentions("PROGMEM")
                && IntStream.range(0, tokens.size())
                        .anyMatch(index -> tokens.get(index).is("PROGMEM")
                                && tokens.directive(index - 2).equals("define"));
    }

    private static boolean definesFlashTypes(Source source) {
        Tokens tokens = source.tokens();
        return source.mentions("__PROG_TYPES_COMPAT__")
                || (hasFlashTypes(source)
                        && IntStream.range(0, tokens.size())
                                .filter(index -> FLASH_TYPE
                                        .matcher(tokens.get(index).text())
                                        .matches())
                                .anyMatch(index -> tokens.directive(index - 2).equals("define")
                                        || Set.of(";", "__attribute__")
                                                .contains(tokens.get(index + 1).text())
                                        || (tokens.get(index + 1).is("PROGMEM")
                                                && tokens.get(index + 2).is(";"))));
    }

    private static boolean hasFlashTypes(Source source) {
        return source.words().stream().anyMatch(word -> word.startsWith("prog_"));
    }
}
