package dev.glasslab.debug;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;

/** Where the lines of a file have gone in its next version. A line that was changed in place is still that line. */
final class LineShift implements CommandVisitor<Character> {
    /** Comparing takes time by the square of the lines that differ, so beyond this they keep their places. */
    private static final int MOST_COMPARED = 4000;

    private final Map<String, Character> letters = new HashMap<>();
    private final int[] moved;
    private int oldLine;
    private int newLine;
    private int deleted;
    private int inserted;

    LineShift(String before, String after) {
        String old = spell(before);
        String next = spell(after);
        moved = new int[old.length() + 1];
        int head = 0;
        int tail = 0;
        int shorter = Math.min(old.length(), next.length());
        while (head < shorter && old.charAt(head) == next.charAt(head)) {
            head++;
        }
        while (head + tail < shorter && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
            tail++;
        }
        String oldMiddle = old.substring(head, old.length() - tail);
        String nextMiddle = next.substring(head, next.length() - tail);
        keep(head);
        if (oldMiddle.length() + nextMiddle.length() <= MOST_COMPARED) {
            new StringsComparator(oldMiddle, nextMiddle).getScript().visit(this);
        } else {
            deleted = oldMiddle.length();
            inserted = nextMiddle.length();
        }
        keep(tail);
    }

    /** Lines count from 1, and one that has been deleted goes to 0. */
    int of(int line) {
        return line < moved.length ? moved[line] : 0;
    }

    @Override
    public void visitDeleteCommand(Character line) {
        deleted++;
    }

    @Override
    public void visitInsertCommand(Character line) {
        inserted++;
    }

    @Override
    public void visitKeepCommand(Character line) {
        keep(1);
    }

    private void keep(int lines) {
        for (int index = 1; index <= Math.min(deleted, inserted); index++) {
            moved[oldLine + index] = newLine + index;
        }
        oldLine += deleted;
        newLine += inserted;
        deleted = 0;
        inserted = 0;
        for (int index = 0; index < lines; index++) {
            moved[++oldLine] = ++newLine;
        }
    }

    /** A letter for each line, since the library compares strings. */
    private String spell(String text) {
        StringBuilder spelled = new StringBuilder();
        Stream.of(text.split("\n", -1))
                .forEach(line -> spelled.append(letters.computeIfAbsent(line.strip(), key -> (char) letters.size())));
        return spelled.toString();
    }
}
