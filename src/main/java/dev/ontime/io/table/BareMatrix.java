package dev.ontime.io.table;

import dev.ontime.io.sheet.Line;
import dev.ontime.io.sheet.PlanUnit;
import dev.ontime.io.sheet.Sheet;
import dev.ontime.io.sheet.Times;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads setups from a matrix without labels, which has a row and a column for each job in order. */
final class BareMatrix {
    private final Sheet sheet;
    private final Line first;
    private final int left;

    private BareMatrix(Sheet sheet, Line first, int left) {
        this.sheet = sheet;
        this.first = first;
        this.left = left;
    }

    /** The block of times in a sheet that holds nothing else below its titles, and whose top row is not its labels. */
    static Optional<BareMatrix> find(Sheet sheet) {
        List<Line> rows = sheet.head().stream()
                .dropWhile(line -> line.filled().count() == 1
                        && line.filled().noneMatch(column -> Times.isTime(line.cell(column))))
                .toList();
        int left =
                rows.stream().flatMapToInt(line -> line.filled().limit(1)).min().orElse(0);
        for (int row = 0; row < rows.size(); row++) {
            Line line = rows.get(row);
            int diagonal = left + row;
            // A few columns tell enough. A stray word further on then gets an error at its place.
            if (!line.filled()
                    .limit(2)
                    .allMatch(column ->
                            column == diagonal || line.cell(column).isVoid() || Times.isTime(line.cell(column)))) {
                return Optional.empty();
            }
        }
        return rows.isEmpty() ? Optional.empty() : Optional.of(new BareMatrix(sheet, rows.get(0), left));
    }

    /** Numeric labels look like times. But a matrix with labels has a blank corner and the same names on both sides. */
    boolean mayHaveLabels(int jobs) {
        Set<String> along = first.filled()
                .filter(column -> column > left)
                .mapToObj(first::text)
                .collect(Collectors.toSet());
        long width = first.filled().max().orElse(0) + 1L - left;
        List<Line> below = sheet.head().stream()
                .filter(line -> line.number() > first.number())
                .toList();
        return along.size() == width - 1
                && below.stream().allMatch(line -> along.contains(line.text(left)))
                && (width != jobs || !Times.isTime(first.cell(left)));
    }

    void readInto(SetupGrid grid, int jobs, Hints hints, PlanUnit plan) {
        Times times = new Times(
                sheet,
                hints.decimals(sheet, column -> true),
                plan,
                SetupsTable.unitAbove(sheet, first, -1),
                Optional.empty(),
                "setups");
        String fix = " jobs; give a row and a column for each, or label the rows and columns.";
        int[] rows = {0};
        sheet.forEachAfter(first.number() - 1, line -> {
            int last = line.filled().max().orElse(0);
            if (rows[0] == jobs || last - left >= jobs) {
                throw sheet.error(line, last, "the matrix has no labels, and is larger than that of " + jobs + fix);
            }
            for (int to = 0; to < jobs; to++) {
                grid.read(rows[0], to, sheet, line, left + to, times);
            }
            rows[0]++;
        });
        if (rows[0] < jobs) {
            throw sheet.error("The matrix has no labels, and " + rows[0] + " rows for " + jobs + fix);
        }
    }
}
