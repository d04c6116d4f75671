package dev.glasslab.classroom.people;

import dev.glasslab.input.BadInputException;
import dev.glasslab.input.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The cells of a list of people, however a spreadsheet saved it or a person typed it.
 *
 * @param rows those that are not empty
 */
record Sheet(List<Row> rows) {
    record Row(int line, List<String> cells) {
        String cell(int index) {
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** How many of its cells are known headings, if that is several or one is of a name. */
        int headings() {
            List<Column> known =
                    cells.stream().flatMap(cell -> Column.headed(cell).stream()).toList();
            return known.size() > 1 || known.stream().anyMatch(Column::isOfName) ? known.size() : 0;
        }
    }

    private static final int MOST_ROWS = 1000;
    private static final int MOST_COLUMNS = 100;
    private static final int LONGEST_CELL = 300;
    private static final int DEEPEST_HEADER = 15;
    private static final Pattern DECLARED = Pattern.compile("(?i)\\A\\s*\"?sep=(.)\"?[^\\n]*");
    // What is pasted from Markdown comes between these.
    private static final Pattern FENCE = Pattern.compile("(?m)^```\\w*$");
    private static final Pattern LAST_FIRST = Pattern.compile("[^,\\d@\"]+(, [^,\\d@\"]+)?");

    static Sheet read(byte[] file) {
        String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\320\317\21\340")) {
            throw new BadInputException("This is a workbook (.xlsx, .xls or .ods) or a zip, and not CSV. In your"
                    + " spreadsheet choose Save As and CSV, or copy the cells and paste them here.");
        }
        if (start.equals("%PDF")) {
            throw new BadInputException("This is a PDF, and not CSV. Copy the names from it and paste them here.");
        }
        String text = FENCE.matcher(Text.decode("", file)).replaceAll("");
        Matcher declared = DECLARED.matcher(text);
        if (declared.find() && !declared.group(1).equals("\"")) {
            return split(
                    "\n".repeat((int) declared.group().lines().count() - 1) + text.substring(declared.end()),
                    declared.group(1).charAt(0));
        }
        return guess(text);
    }

    static void checkRows(int rows) {
        if (rows > MOST_ROWS) {
            throw new BadInputException("A roster has at most " + MOST_ROWS + " rows.");
        }
    }

    /** The index of the row that is most like a header, or -1. */
    int header() {
        int best = -1;
        int most = 0;
        for (int index = 0; index < Math.min(DEEPEST_HEADER, rows.size()); index++) {
            Row row = rows.get(index);
            // A title such as "Students" is not the header of a wider table.
            boolean title = row.filled() == 1 && isTable();
            boolean underTitle = most == 1 && row.headings() == 1 && best == index - 1;
            if (!title && (row.headings() > most || underTitle)) {
                best = index;
                most = row.headings();
            }
        }
        return best;
    }

    /** Whether most rows have several cells. */
    boolean isTable() {
        return 2 * rows.stream().filter(row -> row.filled() > 1).count() >= Math.max(1, rows.size());
    }

    private int headings() {
        int header = header();
        return header < 0 ? 0 : rows.get(header).headings();
    }

    private long splitRows() {
        return rows.stream().filter(row -> row.cells.size() > 1).count();
    }

    // Commas come last, since names have them too.
    private static Sheet guess(String text) {
        List<Sheet> readings = new ArrayList<>();
        List<BadInputException> failures = new ArrayList<>();
        for (char separator : "\t;|,".toCharArray()) {
            try {
                if (text.indexOf(separator) >= 0) {
                    readings.add(split(text, separator));
                }
            } catch (BadInputException e) {
                failures.add(e);
            }
        }
        Optional<Sheet> headed = readings.stream()
                .filter(sheet -> sheet.headings() > 1 && sheet.splitRows() > 0)
                .max(Comparator.comparing(Sheet::headings));
        if (headed.isPresent()) {
            return headed.get();
        }
        Optional<Sheet> table = readings.stream()
                .filter(sheet -> 2 * sheet.splitRows() >= sheet.rows.size())
                .max(Comparator.comparing(Sheet::splitRows));
        if (table.isEmpty() && !failures.isEmpty()) {
            throw failures.get(failures.size() - 1);
        }
        return table.isEmpty() || isListOfNames(text) ? split(text, '\t') : table.get();
    }

    /** Whether each comma is that of "Last, First". */
    private static boolean isListOfNames(String text) {
        return !Pattern.compile("[\t;|]").matcher(text).find()
                && text.lines()
                        .map(String::strip)
                        .filter(line -> line.contains(","))
                        .allMatch(line -> LAST_FIRST.matcher(line).matches());
    }

    private static Sheet split(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord cells : parser) {
                Row row = new Row(
                        line,
                        cells.stream().limit(MOST_COLUMNS).map(Sheet::tidy).toList());
                if (row.filled() > 0) {
                    rows.add(row);
                }
                checkRows(rows.size());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Line " + line + " opens a quotation mark that is never closed.");
        }
        return new Sheet(rows);
    }

    /** Spreadsheets keep an id's leading zeros as {@code ="007"} or {@code '007}. */
    private static String tidy(String cell) {
        return cell.substring(0, Math.min(cell.length(), LONGEST_CELL))
                .replaceAll("\\s+", " ")
                .strip()
                .replaceFirst("^=\"(.*)\"$|^'(?=[\\d=+@-])", "$1");
    }
}
