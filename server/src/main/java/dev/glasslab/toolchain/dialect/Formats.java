package dev.glasslab.toolchain.dialect;

import dev.glasslab.toolchain.source.Program;
import dev.glasslab.toolchain.source.Source;
import dev.glasslab.toolchain.source.Token;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The format strings of printf. */
public final class Formats {
    private static final Pattern FLOAT = Pattern.compile("%[-+ #\\d.]{0,8}l?[feEgG]");

    private Formats() {}

    /** avr-libc prints a float as "?" unless a Makefile asks for its larger printf, and here there is no Makefile. */
    public static List<String> linkOptions(Program program) {
        boolean printsFloat = program.sources().stream()
                        .anyMatch(source -> source.words().stream().anyMatch(word -> word.contains("printf")))
                && program.sources().stream()
                        .anyMatch(source -> with(source, FLOAT).findAny().isPresent());
        return printsFloat ? List.of("-Wl,-u,vfprintf", "-lprintf_flt") : List.of();
    }

    public static Stream<Token> with(Source source, Pattern conversion) {
        return source.tokens().stream()
                .filter(token -> token.kind() == Token.Kind.STRING
                        && conversion.matcher(token.text()).find());
    }
}
