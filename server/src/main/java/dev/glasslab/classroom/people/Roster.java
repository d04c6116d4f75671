package dev.glasslab.classroom.people;

import dev.glasslab.input.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A list of people as it was read from a file, before it meets a class. */
record Roster(List<Rosters.Source> columns, List<Line> lines) {
    /** @param problem why it is no person, or empty */
    record Line(int number, Rosters.Entry entry, String problem) {}

    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(totals?|sum|summe|count|average|points possible)( students| learners)?[: \\d]*");
    private static final Pattern LAST_FIRST = Pattern.compile("([^,]+), ?+(?!(?:Jr|Sr|II|III)\\.?$)([^,]+)");
    private static final Pattern BULLET = Pattern.compile("^(\\d{1,3}[.)]|[-*•]) ");

    /** @param chosen what each column holds, or nothing to have that guessed */
    static Roster read(byte[] file, List<Column> chosen) {
        Layout layout = Layout.of(asColumn(Sheet.read(file)));
        if (layout.body().isEmpty()) {
            throw new BadInputException("There are no names in this. A roster has one learner on each line.");
        }
        List<Column> columns = chosen.isEmpty() ? layout.columns() : chosen;
        if (columns.size() != layout.columns().size()) {
            throw new BadInputException("This roster has " + layout.columns().size() + " columns.");
        }
        List<Line> lines = new ArrayList<>();
        for (Sheet.Row title : layout.titles()) {
            String text = String.join(" ", title.cells()).strip();
            lines.add(new Line(title.line(), new Rosters.Entry(text, "", ""), "A title, and not a name."));
        }
        layout.body().forEach(row -> lines.add(line(row, columns, layout.headings())));
        return new Roster(
                IntStream.range(0, columns.size())
                        .mapToObj(index -> new Rosters.Source(
                                layout.headings().get(index), sample(layout, index), columns.get(index)))
                        .toList(),
                lines);
    }

    /** A single line of several names is a list that was typed across. */
    private static Sheet asColumn(Sheet sheet) {
        if (sheet.rows().size() != 1 || sheet.header() >= 0) {
            return sheet;
        }
        Sheet.Row row = sheet.rows().get(0);
        return row.filled() > 2 && row.cells().stream().allMatch(cell -> cell.matches("[^\\d@]+"))
                ? new Sheet(row.cells().stream()
                        .map(cell -> new Sheet.Row(row.line(), List.of(cell)))
                        .toList())
                : sheet;
    }

    private static Line line(Sheet.Row row, List<Column> columns, List<String> headings) {
        Function<Column, String> cell = column -> row.cell(columns.indexOf(column));
        String whole = BULLET.matcher(cell.apply(Column.NAME)).replaceFirst("");
        Matcher turned = LAST_FIRST.matcher(whole);
        String name = whole.isEmpty()
                ? (cell.apply(Column.FIRST) + " " + cell.apply(Column.LAST)).strip()
                : turned.matches() ? turned.group(2) + " " + turned.group(1).strip() : whole;
        Rosters.Entry entry = new Rosters.Entry(name, cell.apply(Column.STUDENT_ID), cell.apply(Column.TEAM));
        return new Line(row.line(), entry, problem(row, name, headings));
    }

    private static String problem(Sheet.Row row, String name, List<String> headings) {
        if (name.matches("[\\p{Punct}\\p{Pd} ]*")) {
            return "There is no name in this row.";
        }
        if (IntStream.range(0, headings.size())
                .allMatch(index -> row.cell(index).equals(headings.get(index)))) {
            return "The header again.";
        }
        return SUMMARY.matcher(name).matches() ? "A total, and not a name." : "";
    }

    private static String sample(Layout layout, int index) {
        return layout.body().stream()
                .map(row -> row.cell(index))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse("");
    }
}
