package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A table that opens rightly in a spreadsheet, and in which people's text stays text. */
public final class Csv {
    public static final String MEDIA_TYPE = "text/csv; charset=utf-8";

    /** Without it, Excel takes the file to be in the machine's old code page. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    // Where lists are written with semicolons, a spreadsheet starts a new cell after each, whatever the quotes say.
    private static final Pattern FORMULA =
            Pattern.compile("(?:^|(?<=[;\r\n\t]))(?=[ \\u00A0\"]*[-+=@\\uFF0D\\uFF0B\\uFF1D\\uFF20])|^(?=[\t\r\n])");

    private final StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);

    public Csv(List<String> header) {
        row(header);
    }

    /** A number is written as one, and null as an empty cell. Text that could pass for a formula gets an apostrophe. */
    public Csv row(List<? extends @Nullable Object> cells) {
        try {
            new CSVPrinter(text, CSVFormat.RFC4180)
                    .printRecord(cells.stream().map(Csv::cell).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public Csv row(@Nullable Object... cells) {
        return row(Arrays.asList(cells));
    }

    public byte[] bytes() {
        return text.toString().getBytes(UTF_8);
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? new BigDecimal(number.toString()).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value == null ? "" : FORMULA.matcher(value.toString()).replaceAll("'");
    }
}
