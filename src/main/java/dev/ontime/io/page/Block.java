package dev.ontime.io.page;

import dev.ontime.io.internal.PlainText;
import java.util.List;
import java.util.stream.Collectors;

/** A part of a page. */
public interface Block {
    String html();

    /** Empty for what Markdown cannot show. */
    String markdown();

    /** Tables use the packages booktabs and graphicx. Notes and warnings become comments, and all else is empty. */
    default String latex() {
        return "";
    }

    static Block heading(String text) {
        return new Written("<h2>" + Markup.html(text) + "</h2>\n", "## " + Markup.markdown(text) + "\n\n");
    }

    static Block paragraph(String text) {
        return new Written("<p>" + Markup.html(text) + "</p>\n", Markup.markdown(text) + "\n\n");
    }

    /** The one line that a reader must not miss. */
    static Block lead(String text) {
        return new Written(
                "<p class=\"lead\">" + Markup.html(text) + "</p>\n", "**" + Markup.markdown(text) + "**\n\n");
    }

    /** Small print, which says how to read what is near it. */
    static Block note(String text) {
        return new Written(
                "<p class=\"note\">" + Markup.html(text) + "</p>\n",
                Markup.markdown(text) + "\n\n",
                "% " + PlainText.of(text) + "\n");
    }

    static Block warning(String text) {
        return new Written(
                "<p class=\"warning\">" + Markup.html(text) + "</p>\n",
                "> **Warning:** " + Markup.markdown(text) + "\n\n",
                "% Warning: " + PlainText.of(text) + "\n");
    }

    /** Charts side by side, as many to a row as fit. */
    static Block gallery(List<? extends Block> blocks) {
        return new Written(
                blocks.stream()
                        .map(Block::html)
                        .collect(Collectors.joining("", "<div class=\"gallery\">\n", "</div>\n")),
                "");
    }

    /** Long blocks that the reader opens. */
    static Block folded(String title, List<? extends Block> inside) {
        return new Written(
                "<details><summary>" + Markup.html(title) + "</summary>\n"
                        + inside.stream().map(Block::html).collect(Collectors.joining()) + "</details>\n",
                "");
    }

    /** A block whose markup is ready. */
    record Written(String html, String markdown, String latex) implements Block {
        public Written(String html, String markdown) {
            this(html, markdown, "");
        }
    }
}
