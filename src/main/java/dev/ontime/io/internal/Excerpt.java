package dev.ontime.io.internal;

import java.util.Collection;
import java.util.stream.Collectors;

/** Users' text, cut short enough for a message. */
public final class Excerpt {
    private static final int MAX_LENGTH = 60;

    private Excerpt() {}

    public static String of(String text) {
        return text.length() <= MAX_LENGTH ? text : text.substring(0, MAX_LENGTH) + "...";
    }

    /** The first few of some texts, in quotes. */
    public static String listed(Collection<String> texts, int most) {
        return texts.stream().limit(most).map(text -> "'" + of(text) + "'").collect(Collectors.joining(", "))
                + (texts.size() > most ? " and " + (texts.size() - most) + " more" : "");
    }
}
