package dev.ontime.io.internal;

import java.util.HexFormat;

/** Keeps users' text from acting on the terminal that shows it. */
public final class PlainText {
    private PlainText() {}

    /** The text on one line, with control characters spelt out as in JSON. */
    public static String of(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        text.codePoints().forEach(point -> {
            if (isUnsafe(point)) {
                plain.append(escape(point));
            } else {
                plain.appendCodePoint(point);
            }
        });
        return plain.toString();
    }

    static boolean isUnsafe(int point) {
        int type = Character.getType(point);
        boolean breaksOrReversesLine = (point >= 0x2028 && point <= 0x202E) || (point >= 0x2066 && point <= 0x2069);
        return type == Character.CONTROL || type == Character.SURROGATE || breaksOrReversesLine;
    }

    static String escape(int point) {
        return "\\u" + HexFormat.of().toHexDigits((char) point);
    }
}
