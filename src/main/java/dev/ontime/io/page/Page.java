package dev.ontime.io.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ontime.io.internal.PlainText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A titled run of blocks. As HTML it is one file that runs no script and asks the network for nothing. */
public record Page(String title, List<Block> blocks) {
    public String html() {
        String head = """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>
                %s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                """.formatted(Markup.html(title), style());
        return blocks.stream().map(Block::html).collect(Collectors.joining("", head, "</body>\n</html>\n"));
    }

    public String markdown() {
        return blocks.stream()
                        .map(Block::markdown)
                        .collect(Collectors.joining("", "# " + Markup.markdown(title) + "\n\n", ""))
                        .stripTrailing()
                + "\n";
    }

    /** Its tables, as a file for a LaTeX document to input. */
    public String latex() {
        String head = "% " + PlainText.of(title) + "\n% This file needs \\usepackage{booktabs,graphicx}.\n";
        return blocks.stream().map(Block::latex).collect(Collectors.joining("", head, ""));
    }

    private static String style() {
        try (InputStream css = Page.class.getResourceAsStream("page.css")) {
            return new String(Objects.requireNonNull(css).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
