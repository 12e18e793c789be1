package dev.ontime.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table of text. Its first columns are words, flush left, and the rest are figures, flush right. */
public final class Table implements Block {
    private final int words;
    private final List<String> headings;
    private final List<List<String>> rows = new ArrayList<>();

    public Table(int words, List<String> headings) {
        this.words = words;
        this.headings = List.copyOf(headings);
    }

    public void add(List<String> cells) {
        rows.add(List.copyOf(cells));
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public String html() {
        return rows.stream()
                .map(row -> htmlRow("td", row))
                .collect(Collectors.joining(
                        "",
                        "<div class=\"table\"><table>\n<thead>" + htmlRow("th", headings) + "</thead><tbody>\n",
                        "</tbody></table></div>\n"));
    }

    private String htmlRow(String tag, List<String> cells) {
        return IntStream.range(0, cells.size())
                .mapToObj(column -> "<" + tag + (column < words ? ">" : " class=\"figure\">")
                        + Markup.html(cells.get(column)) + "</" + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    @Override
    public String markdown() {
        String rule = "|" + "---|".repeat(words) + "--:|".repeat(headings.size() - words) + "\n";
        return rows.stream()
                .map(Table::markdownRow)
                .collect(Collectors.joining("", markdownRow(headings) + rule, "\n"));
    }

    private static String markdownRow(List<String> cells) {
        return cells.stream().map(Markup::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
