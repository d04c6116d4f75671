package dev.glasslab.toolchain.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One file of a program, decoded. */
public final class Source {
    private static final Pattern HEADER = Pattern.compile("<([^>\n]+)>|\"([^\"\n]+)\"");

    /** The header that an {@code #include} names, and the offsets of that name with its quotes or brackets. */
    public record Include(String header, boolean quoted, int start, int end, int line) {}

    private final String name;
    private final Language language;
    private final String text;
    private final Tokens tokens;
    private final Set<String> words = new HashSet<>();
    private final List<Include> includes;

    public Source(String name, Language language, String text) {
        this.name = name;
        this.language = language;
        this.text = text;
        List<Token> all = Lexer.tokens(text);
        this.tokens = new Tokens(all);
        for (Token token : all) {
            if (token.isWord()) {
                words.add(token.text());
            }
        }
        this.includes = findIncludes();
    }

    public String name() {
        return name;
    }

    public Language language() {
        return language;
    }

    public String text() {
        return text;
    }

    public Tokens tokens() {
        return tokens;
    }

    /** The text of a line, counted from 1, or nothing where there is none. */
    public String line(int number) {
        return number < 1 ? "" : text.lines().skip(number - 1L).findFirst().orElse("");
    }

    /** In characters from 1. */
    public int column(Token token) {
        return text.codePointCount(text.lastIndexOf('\n', token.start() - 1) + 1, token.start()) + 1;
    }

    /** Makes the compiler take the next line for this one, whatever file it really reads. */
    public String lineDirective(int line) {
        return "#line " + line + " \"" + name + "\"\n";
    }

    public boolean mentions(String word) {
        return words.contains(word);
    }

    /** Each name and keyword once, which is much less to search than the tokens. */
    public Set<String> words() {
        return Collections.unmodifiableSet(words);
    }

    /** Whether the name stands before a parameter list and a body. */
    public boolean defines(String function) {
        return mentions(function)
                && IntStream.range(0, tokens.size())
                        .anyMatch(index -> tokens.get(index).is(function)
                                && tokens.get(index + 1).is("(")
                                && tokens.get(tokens.last(index + 1) + 1).is("{"));
    }

    /** Those that {@code #if} leaves out are here too. */
    public List<Include> includes() {
        return includes;
    }

    private List<Include> findIncludes() {
        List<Include> found = new ArrayList<>();
        Matcher header = HEADER.matcher(text);
        for (int index = 0; index < tokens.size(); index++) {
            if (tokens.directive(index).equals("include")
                    && header.region(
                                    tokens.get(index + 2).start(),
                                    tokens.get(tokens.last(index)).start())
                            .lookingAt()) {
                boolean quoted = header.group(1) == null;
                int line = tokens.get(index).line();
                found.add(new Include(header.group(quoted ? 2 : 1), quoted, header.start(), header.end(), line));
            }
        }
        return List.copyOf(found);
    }
}
