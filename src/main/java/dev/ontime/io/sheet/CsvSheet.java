package dev.ontime.io.sheet;

import dev.ontime.io.internal.FileProblems;
import dev.ontime.io.internal.InputFile;
import dev.ontime.model.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** A text file whose cells are parted by tabs, semicolons, bars, commas or spaces. */
final class CsvSheet extends Sheet {
    /** In order of preference: with decimal commas, a comma splits a row as evenly as the true delimiter does. */
    private static final String DELIMITERS = "\t;|,";

    private static final int ROWS_SAMPLED = 40;
    private static final int MAX_ROW_LENGTH = 500_000;

    private final char delimiter;

    CsvSheet(InputFile file) {
        super(file);
        char best = ' ';
        long mostEven = 0;
        for (int at = 0; at < DELIMITERS.length(); at++) {
            long even = evenRows(DELIMITERS.charAt(at));
            if (even > mostEven) {
                mostEven = even;
                best = DELIMITERS.charAt(at);
            }
        }
        delimiter = best;
    }

    /** How many of the first rows a delimiter splits into one same number of cells, two or more. */
    private long evenRows(char candidate) {
        List<Integer> widths = new ArrayList<>();
        try {
            read(candidate, line -> widths.add(line.cells().size()) && widths.size() < ROWS_SAMPLED);
        } catch (InvalidInputException e) {
            widths.add(0); // the rows before the fault decide, and the real pass reports it
        }
        return widths.stream()
                .filter(width -> width > 1)
                .mapToLong(width -> Collections.frequency(widths, width))
                .max()
                .orElse(0);
    }

    @Override
    public String name() {
        return "";
    }

    @Override
    char delimiter() {
        return delimiter;
    }

    @Override
    void scan(Predicate<Line> visitor) {
        read(delimiter, visitor);
    }

    private void read(char between, Predicate<Line> visitor) {
        CSVFormat format = CSVFormat.EXCEL
                .builder()
                .setDelimiter(between)
                .setIgnoreSurroundingSpaces(true)
                .setLenientEof(false)
                .get();
        long number = 1;
        try (RowLimit text = new RowLimit(file().text());
                CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                Line line = new Line(
                        number,
                        row.stream()
                                .filter(cell -> between != ' ' || !cell.isEmpty())
                                .map(Cell::of)
                                .toList());
                if (!line.isEmpty() && !visitor.test(line)) {
                    return;
                }
                number = parser.getCurrentLineNumber() + 1;
                text.length = 0;
            }
        } catch (UncheckedIOException e) {
            throw e.getCause() instanceof CharacterCodingException coding
                    ? FileProblems.cannotRead(file().path(), coding)
                    : new InvalidInputException(
                            this + ", line " + number + ": a quote is opened and never closed, or the row has over "
                                    + MAX_ROW_LENGTH + " characters; check that this is a table, and close the quote.",
                            e);
        } catch (IOException e) {
            throw FileProblems.cannotRead(file().path(), e);
        }
    }

    /** Keeps one endless row from filling the memory. */
    private static final class RowLimit extends FilterReader {
        private long length;

        RowLimit(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int most) throws IOException {
            int count = super.read(buffer, offset, most);
            length += count;
            if (length > MAX_ROW_LENGTH) {
                throw new IOException("The row is too long.");
            }
            return count;
        }
    }
}
