package dev.ontime.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of text. Its first columns are words, flush left, and the rest are figures, flush right. */
public final class Table implements Block {
    /** A tabular cannot break across pages, so a longer table becomes several. */
    private static final int ROWS_ON_A_PAGE = 40;

    /** It shrinks the table only if that is wider than the text. */
    private static final String LATEX_OPENING = """
            \\begin{center}\\footnotesize\\setlength{\\tabcolsep}{4pt}
            \\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%
            """;

    private record Line(List<String> cells, Set<Integer> bold) {
        List<String> written(UnaryOperator<String> escape, String boldTemplate) {
            return IntStream.range(0, cells.size())
                    .mapToObj(column ->
                            (bold.contains(column) ? boldTemplate : "%s").formatted(escape.apply(cells.get(column))))
                    .toList();
        }
    }

    private final int words;
    private final List<String> headings;
    private final List<Line> rows = new ArrayList<>();
    private final List<Integer> sectionStarts = new ArrayList<>();
    private final List<String> groups;
    private final int span;

    public Table(int words, List<String> headings) {
        this(words, headings, List.of(), List.of());
    }

    /** A table in which the first headings are followed by the same few under the name of each group. */
    public Table(int words, List<String> first, List<String> groups, List<String> ofEachGroup) {
        this.words = words;
        this.groups = List.copyOf(groups);
        span = ofEachGroup.size();
        headings = Stream.concat(first.stream(), groups.stream().flatMap(group -> ofEachGroup.stream()))
                .toList();
    }

    public void add(List<String> cells) {
        add(cells, Set.of());
    }

    /** Adds a row, with the cells in these columns in bold. */
    public void add(List<String> cells, Set<Integer> bold) {
        rows.add(new Line(List.copyOf(cells), Set.copyOf(bold)));
    }

    /** Sets the rows that follow apart from those before. */
    public void startSection() {
        if (!rows.isEmpty()) {
            sectionStarts.add(rows.size());
        }
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    private int ungrouped() {
        return headings.size() - groups.size() * span;
    }

    @Override
    public String html() {
        StringBuilder html = new StringBuilder("<div class=\"table\"><table>\n<thead>");
        if (!groups.isEmpty()) {
            html.append("<tr class=\"groups\">").append("<td></td>".repeat(ungrouped()));
            groups.forEach(group -> html.append("<th colspan=\"" + span + "\">" + Markup.html(group) + "</th>"));
            html.append("</tr>\n");
        }
        html.append(htmlRow("th", new Line(headings, Set.of()))).append("</thead><tbody>\n");
        for (int row = 0; row < rows.size(); row++) {
            html.append(sectionStarts.contains(row) ? "</tbody><tbody>\n" : "").append(htmlRow("td", rows.get(row)));
        }
        return html.append("</tbody></table></div>\n").toString();
    }

    private String htmlRow(String tag, Line line) {
        List<String> cells = line.written(Markup::html, "<b>%s</b>");
        return IntStream.range(0, cells.size())
                .mapToObj(column -> "<" + tag + (column < words ? ">" : " class=\"figure\">") + cells.get(column) + "</"
                        + tag + ">")
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }

    /** Markdown has only one row of headings, so it cannot show groups. */
    @Override
    public String markdown() {
        if (!groups.isEmpty()) {
            return "";
        }
        String rule = "|" + "---|".repeat(words) + "--:|".repeat(headings.size() - words) + "\n";
        return rows.stream()
                .map(Table::markdownRow)
                .collect(Collectors.joining("", markdownRow(new Line(headings, Set.of())) + rule, "\n"));
    }

    private static String markdownRow(Line line) {
        return "| " + String.join(" | ", line.written(Markup::markdown, "**%s**")) + " |\n";
    }

    @Override
    public String latex() {
        StringBuilder latex = new StringBuilder();
        for (int from = 0; from < rows.size(); from += ROWS_ON_A_PAGE) {
            latex.append(LATEX_OPENING)
                    .append("\\begin{tabular}{@{}")
                    .append("l".repeat(words) + "r".repeat(headings.size() - words))
                    .append("@{}}\n\\toprule\n")
                    .append(latexGroups())
                    .append(latexRow(headings.stream()
                            .map(heading -> stacked(heading, "r"))
                            .toList()));
            for (int row = from; row < Math.min(rows.size(), from + ROWS_ON_A_PAGE); row++) {
                latex.append(row == from || sectionStarts.contains(row) ? "\\midrule\n" : "")
                        .append(latexRow(rows.get(row).written(Markup::latex, "\\textbf{%s}")));
            }
            latex.append("\\bottomrule\n\\end{tabular}}\n\\end{center}\n");
        }
        return latex.toString();
    }

    private String latexGroups() {
        if (groups.isEmpty()) {
            return "";
        }
        List<String> cells = new ArrayList<>(List.of("\\multicolumn{" + ungrouped() + "}{c}{}"));
        StringBuilder rules = new StringBuilder();
        for (int group = 0; group < groups.size(); group++) {
            int before = ungrouped() + group * span;
            cells.add("\\multicolumn{" + span + "}{c}{" + stacked(groups.get(group), "c") + "}");
            rules.append("\\cmidrule(l){" + (before + 1) + "-" + (before + span) + "}");
        }
        return latexRow(cells) + rules + "\n";
    }

    /** A heading has one word on each line, which keeps its column narrow. */
    private static String stacked(String heading, String alignment) {
        String text = Markup.latex(heading);
        return text.contains(" ")
                ? "\\begin{tabular}[b]{@{}" + alignment + "@{}}" + text.strip().replaceAll(" +", "\\\\\\\\")
                        + "\\end{tabular}"
                : text;
    }

    private static String latexRow(List<String> cells) {
        return String.join(" & ", cells) + " \\\\\n";
    }
}
