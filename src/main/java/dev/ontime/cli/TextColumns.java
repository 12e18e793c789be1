package dev.ontime.cli;

import dev.ontime.io.internal.PlainText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lines up the cells of a table. */
final class TextColumns {
    private TextColumns() {}

    /** The aligned rows as text. The cells may hold the user's text. */
    static String table(List<List<String>> rows, int words) {
        List<List<String>> plain = rows.stream()
                .map(row -> row.stream().map(PlainText::of).toList())
                .toList();
        return String.join("\n", align(plain, words)) + "\n";
    }

    /** A line for each row. The first {@code words} columns are flush left, and the rest, being numbers, right. */
    static List<String> align(List<List<String>> rows, int words) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                cells.add(column < words ? row.get(column) + padding : padding + row.get(column));
            }
            lines.add(String.join("  ", cells));
        }
        return lines;
    }
}
