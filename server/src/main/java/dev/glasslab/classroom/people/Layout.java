package dev.glasslab.classroom.people;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which rows of a sheet are people, and what its columns hold.
 *
 * @param headings empty strings where there is no header
 * @param titles the rows above the people, but for the header
 */
record Layout(List<Sheet.Row> titles, List<String> headings, List<Column> columns, List<Sheet.Row> body) {
    private static final Pattern TITLE = Pattern.compile(
            "(?i).*(\\b(class|roster|list|course|report|term|semester|period|generated|printed|export(ed)?|klasse|\\w*liste)\\b.*|:|\\d[./-]\\d\\d?[./-]\\d.*)|#.*");

    static Layout of(Sheet sheet) {
        List<Sheet.Row> rows = sheet.rows();
        int header = sheet.header();
        int start = header + 1;
        if (header < 0) {
            boolean table = sheet.isTable();
            while (start < rows.size() - 1 && isTitle(rows.get(start), table)) {
                start++;
            }
            // A line or two more, such as the teacher's name, belong to a title if an empty row follows them.
            for (int next = start; start > 0 && next < Math.min(start + 3, rows.size()); next++) {
                if (rows.get(next).line() > rows.get(next - 1).line() + 1) {
                    start = rows.get(next - 1).filled() == 1 ? next : start;
                    break;
                }
            }
            if (isForeignHeader(rows.subList(start, rows.size()))) {
                header = start++;
            }
        }
        List<Sheet.Row> body = rows.subList(start, rows.size());
        int width = rows.stream()
                .skip(Math.max(header, 0))
                .mapToInt(row -> row.cells().size())
                .max()
                .orElse(0);
        Sheet.Row top = header < 0 ? new Sheet.Row(0, List.of()) : rows.get(header);
        List<String> headings = IntStream.range(0, width).mapToObj(top::cell).toList();
        List<Column> columns = top.headings() > 0 ? byHeadings(headings, body) : byContent(body, width);
        return new Layout(rows.subList(0, header < 0 ? start : header), headings, columns, body);
    }

    private static boolean isTitle(Sheet.Row row, boolean table) {
        return row.filled() == 1
                && ((table && row.cells().size() == 1)
                        || TITLE.matcher(String.join("", row.cells())).matches());
    }

    /** Headings in words that we do not know still stand out above a column of numbers. */
    private static boolean isForeignHeader(List<Sheet.Row> rows) {
        return rows.size() > 2
                && rows.get(0).filled() > 1
                && rows.get(0).cells().stream().noneMatch(Layout::hasDigit)
                && IntStream.range(0, rows.get(0).cells().size())
                        .anyMatch(index -> !rows.get(0).cell(index).isEmpty()
                                && rows.stream().skip(1).allMatch(row -> hasDigit(row.cell(index))));
    }

    private static List<Column> byHeadings(List<String> headings, List<Sheet.Row> body) {
        List<Column> columns = new ArrayList<>();
        for (String heading : headings) {
            Column column = Column.headed(heading).orElse(Column.UNUSED);
            columns.add(columns.contains(column) ? Column.UNUSED : column);
        }
        if (columns.stream().noneMatch(Column::isOfName)) {
            List<Column> guessed = byContent(body, headings.size());
            IntStream.range(0, headings.size())
                    .filter(index -> guessed.get(index).isOfName()
                            && Column.headed(headings.get(index)).isEmpty())
                    .forEach(index -> columns.set(index, guessed.get(index)));
        }
        // Beside "Vorname" or "Surname", a plain "Name" is the other half.
        int name = columns.indexOf(Column.NAME);
        boolean first = columns.contains(Column.FIRST);
        boolean last = columns.contains(Column.LAST);
        if (name >= 0 && (first || last)) {
            columns.set(name, first && last ? Column.UNUSED : first ? Column.LAST : Column.FIRST);
        }
        return columns;
    }

    private static List<Column> byContent(List<Sheet.Row> body, int width) {
        List<Column> columns = new ArrayList<>(Collections.nCopies(width, Column.UNUSED));
        List<Integer> wordy = new ArrayList<>();
        for (int index = 0; index < width; index++) {
            List<String> cells = cells(body, index);
            boolean various = 2 * Set.copyOf(cells).size() > body.size();
            if (various && mostly(cells, "[^\\d@]*\\p{L}[^\\d@]*")) {
                wordy.add(index);
            } else if (various && mostly(cells, "(?=.{3})[^@ ]*\\d[^@ ]*") && !columns.contains(Column.STUDENT_ID)) {
                columns.set(index, Column.STUDENT_ID);
            }
        }
        if (wordy.size() > 1 && !mostly(cells(body, wordy.get(0)), ".+ .+")) {
            columns.set(wordy.get(0), Column.FIRST);
            columns.set(wordy.get(1), Column.LAST);
        } else if (!wordy.isEmpty()) {
            columns.set(wordy.get(0), Column.NAME);
        } else {
            // Nicknames may have digits.
            IntStream.range(0, width)
                    .filter(index -> mostly(cells(body, index), ".*\\p{L}.*"))
                    .findFirst()
                    .ifPresent(index -> columns.set(index, Column.NAME));
        }
        return columns;
    }

    private static List<String> cells(List<Sheet.Row> body, int index) {
        return body.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static boolean mostly(List<String> cells, String pattern) {
        return 2
                        * cells.stream()
                                .filter(Pattern.compile(pattern).asMatchPredicate())
                                .count()
                > cells.size();
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }
}
