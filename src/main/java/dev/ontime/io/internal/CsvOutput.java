package dev.ontime.io.internal;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes CSV that a spreadsheet opens without running anything. */
public final class CsvOutput {
    private static final Pattern FORMULA = Pattern.compile("(?s)['\\s]*[=+\\-@].*|[\t\r].*");

    private final CSVPrinter printer;

    /** Writes the header. The writer stays open. */
    public CsvOutput(Writer writer, List<String> header) throws IOException {
        printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        row(header);
    }

    /** Writes numbers in full precision, NaN as an empty cell, and text so that it is never a formula. */
    public void row(List<?> cells) throws IOException {
        printer.printRecord(cells.stream().map(CsvOutput::cell));
    }

    private static String cell(Object value) {
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                return number.isNaN() ? "" : number.toString();
            }
            BigDecimal exact = BigDecimal.valueOf(number).stripTrailingZeros();
            return Math.abs(exact.scale()) > 20 ? exact.toString() : exact.toPlainString();
        }
        return value instanceof String text && FORMULA.matcher(text).matches() ? "'" + text : value.toString();
    }
}
