package dev.glasslab.toolchain.dialect.codevision;

import dev.glasslab.toolchain.source.Token;
import dev.glasslab.toolchain.source.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the names that a declaration introduces. Positions are indexes of tokens.
 *
 * @param star its last {@code *}, or -1
 * @param end its {@code =}, or else the token after it
 * @param next the token after its initialiser
 */
record Declarator(String name, int nameIndex, int star, int end, int next) {
    /** Reads from among a declaration's specifiers to its end. A parameter's ends at the first comma. */
    static List<Declarator> read(Tokens tokens, int from, boolean isParameter) {
        List<Declarator> declarators = new ArrayList<>();
        int index = from;
        do {
            int name = -1;
            int star = -1;
            for (; continues(tokens.get(index)) && !tokens.get(index).is("="); index = tokens.last(index) + 1) {
                Token token = tokens.get(index);
                if (token.is("{") && tokens.get(index - 1).is(")")) {
                    break;
                }
                name = token.isWord() ? index : token.is("{") || token.is("*") ? -1 : name;
                star = token.is("*") ? index : star;
            }
            int end = index;
            while (tokens.get(end).is("=") && continues(tokens.get(index))) {
                index = tokens.last(index) + 1;
            }
            if (name >= 0) {
                declarators.add(new Declarator(tokens.get(name).text(), name, star, end, index));
            }
        } while (tokens.get(index++).is(",") && !isParameter);
        return declarators;
    }

    boolean isPointer() {
        return star >= 0;
    }

    boolean isInitialised() {
        return next > end;
    }

    private static boolean continues(Token token) {
        return !token.text().isEmpty() && !token.closes() && !token.is(",") && !token.is(";");
    }
}
