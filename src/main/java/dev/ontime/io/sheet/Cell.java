package dev.ontime.io.sheet;

/**
 * One cell.
 *
 * @param text as shown, without the spaces around it
 * @param number what a workbook stores, unless the kind is {@link Kind#TEXT}
 */
public record Cell(String text, Kind kind, double number) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT, Double.NaN);

    /** What a workbook says that a cell holds. In a CSV file all is text. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** A time, stored in days. */
        CLOCK,
        DATE
    }

    public static Cell of(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isBlank(text.charAt(from))) {
            from++;
        }
        while (from < to && isBlank(text.charAt(to - 1))) {
            to--;
        }
        return new Cell(text.substring(from, to), Kind.TEXT, Double.NaN);
    }

    /** Also the no-break and zero-width spaces that pasting from a web page leaves, and DOS's end of file. */
    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter)
                || Character.isSpaceChar(letter)
                || letter == 0x200B
                || letter == 0xFEFF
                || letter == 0x1A;
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** Whether it is empty or a dash, which both say that there is no value. */
    public boolean isVoid() {
        return text.isEmpty() || (text.length() == 1 && "-–—−".contains(text));
    }
}
