package dev.ontime.io.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;

/** Rewords the parser's complaints, which are written for programmers. */
final class JsonSyntax {
    private JsonSyntax() {}

    static String explain(JsonProcessingException failure) {
        String message = failure.getOriginalMessage();
        if (failure instanceof StreamConstraintsException) {
            return message.replaceFirst(", from `.*`", "") + "; shorten it.";
        }
        if (message.contains("end-of-input")) {
            return "the file ends too early; close every quote and bracket, or check that it was saved in full.";
        }
        // What was found comes first; the parser's settings and internals follow.
        String found = message.replaceAll(" \\(code \\d+[^)]*\\)|, code \\d+", "")
                .replaceFirst("(?s)(: (was |expected |maybe |enable |only |has )| in numeric| \\(for ).*", "");
        return "this is not valid JSON. " + found + "; " + fix(message) + ".";
    }

    private static String fix(String message) {
        if (message.contains("comment")) {
            return "remove the comment";
        }
        if (message.contains("was expecting comma")) {
            return "check for a missing comma or quote before it";
        }
        if (message.contains("Leading zeroes")) {
            return "drop them from a number, or put an id in quotes";
        }
        if (message.contains("escape")) {
            return "close the quote on its line, and write a backslash as \\\\";
        }
        if (message.matches("(?s)Unexpected character \\('[]},]'.*")) {
            return "check for an extra comma or a missing value before it";
        }
        if (message.contains("close marker")) {
            return "check that the brackets pair up";
        }
        return "put keys and names in straight double quotes, and write numbers like 0.5 or 1200";
    }
}
