package dev.ontime.io.page;

import dev.ontime.io.internal.PlainText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text from acting as markup. */
public final class Markup {
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>|&#!~$@]|:(?=\\S)|(?<=www)\\.");

    private static final Pattern LATEX = Pattern.compile("[\\\\{}$&#%_^~<>|\"`\\[*–∞]|([-,'])(?=\\1)");

    private Markup() {}

    /** For the inside of an element or of a quoted attribute. */
    public static String html(String text) {
        return PlainText.of(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** For a table's cell, or a line that does not begin with it. */
    public static String markdown(String text) {
        return MARKDOWN.matcher(PlainText.of(text)).replaceAll(found -> switch (found.group()) {
            case "<" -> "&lt;";
            case ">" -> "&gt;";
            case "&" -> "&amp;";
            default -> Matcher.quoteReplacement("\\" + found.group());
        });
    }

    /** For a table's cell, in any font encoding. Letters outside ASCII stay as they are. */
    public static String latex(String text) {
        return LATEX.matcher(PlainText.of(text))
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "\\" -> "\\textbackslash{}";
                            case "^" -> "\\textasciicircum{}";
                            case "~" -> "\\textasciitilde{}";
                            case "<" -> "\\textless{}";
                            case ">" -> "\\textgreater{}";
                            case "|" -> "\\textbar{}";
                            case "\"" -> "\\texttt{\\char34}";
                            case "`" -> "\\`{}";
                            case "–" -> "--";
                            case "∞" -> "$\\infty$";
                            // At the start of a row, these would be read as an argument of the line break before it.
                            case "[", "*" -> "{" + found.group() + "}";
                            // Two of these in a row would be joined into one sign.
                            case "-", ",", "'" -> found.group() + "{}";
                            default -> "\\" + found.group();
                        }));
    }
}
