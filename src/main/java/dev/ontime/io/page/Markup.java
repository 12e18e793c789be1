package dev.ontime.io.page;

import dev.ontime.io.internal.PlainText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps users' text from acting as markup. */
public final class Markup {
    private static final Pattern MARKDOWN = Pattern.compile("[\\\\`*_\\[\\]<>|&#!~$@]|:(?=\\S)|(?<=www)\\.");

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
}
