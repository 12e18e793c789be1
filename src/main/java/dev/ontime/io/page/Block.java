package dev.ontime.io.page;

import java.util.List;
import java.util.stream.Collectors;

/** A part of a page. */
public interface Block {
    String html();

    /** Empty for what Markdown cannot show. */
    String markdown();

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
        return new Written("<p class=\"note\">" + Markup.html(text) + "</p>\n", Markup.markdown(text) + "\n\n");
    }

    static Block warning(String text) {
        return new Written(
                "<p class=\"warning\">" + Markup.html(text) + "</p>\n",
                "> **Warning:** " + Markup.markdown(text) + "\n\n");
    }

    /** Charts side by side, as many to a row as fit. */
    static Block gallery(List<? extends Block> blocks) {
        return new Written(
                blocks.stream()
                        .map(Block::html)
                        .collect(Collectors.joining("", "<div class=\"gallery\">\n", "</div>\n")),
                "");
    }

    /** A long block that the reader opens. */
    static Block folded(String title, Block inside) {
        return new Written(
                "<details><summary>" + Markup.html(title) + "</summary>\n" + inside.html() + "</details>\n", "");
    }

    /** A block whose markup is ready. */
    record Written(String html, String markdown) implements Block {}
}
