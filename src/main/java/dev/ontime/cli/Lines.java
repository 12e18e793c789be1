package dev.ontime.cli;

import java.util.List;

/** Breaks text into lines of a fixed width, so that output is the same on a terminal and in a file. */
final class Lines {
    private static final int WIDTH = 100;

    private Lines() {}

    static String paragraph(String indent, String text) {
        return hanging(indent, List.of(text.split(" ")));
    }

    /** The words after a lead, with later lines indented as far as the first word. A word is never split. */
    static String hanging(String lead, List<String> words) {
        StringBuilder text = new StringBuilder(lead);
        int column = lead.length();
        for (String word : words) {
            if (column > lead.length()) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                text.append(fits ? " " : "\n" + " ".repeat(lead.length()));
                column = fits ? column + 1 : lead.length();
            }
            text.append(word);
            column += word.length();
        }
        return text.append('\n').toString();
    }
}
