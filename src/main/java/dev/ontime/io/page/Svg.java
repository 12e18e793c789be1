package dev.ontime.io.page;

import java.util.Arrays;
import java.util.Formatter;
import java.util.List;
import java.util.Locale;

/** A drawing. It carries its own fonts and colours, so it can also stand alone as a file. */
public final class Svg {
    public static final String INK = "#1c2330";
    public static final String GRID = "#e3e6ec";

    /** Okabe and Ito's colours, which colour-blind readers can tell apart, and two more. */
    private static final List<String> PALETTE =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#333333", "#8c6d31", "#7b4fbf");

    private final StringBuilder body = new StringBuilder();

    public static String colour(int index) {
        return PALETTE.get(index % PALETTE.size());
    }

    /** Adds markup. Numbers go in as they are, and text is escaped. */
    public Svg add(String template, Object... values) {
        Object[] safe = Arrays.stream(values)
                .map(value -> value instanceof String text ? Markup.html(text) : value)
                .toArray();
        body.append(new Formatter(Locale.ROOT).format(template, safe)).append('\n');
        return this;
    }

    public Svg title(String title) {
        return add("<text y=\"16\" font-size=\"14\" font-weight=\"600\">%s</text>", shorten(title, 64));
    }

    /** A finished drawing with a caption below it. */
    static String figure(String svg, String caption) {
        return "<figure>" + svg + "<figcaption class=\"note\">" + Markup.html(caption) + "</figcaption></figure>\n";
    }

    public Svg line(double x1, double y1, double x2, double y2, String colour) {
        return add("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour);
    }

    /** The anchor is start, middle or end. */
    public Svg text(double x, double y, String anchor, String text) {
        return add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
    }

    /** The whole drawing, with a description for those who cannot see it. */
    public String finish(int width, int height, String description) {
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 " + width + " " + height
                + "\" role=\"img\" aria-label=\""
                + Markup.html(description) + "\" font-family=\"system-ui, sans-serif\" font-size=\"12\" fill=\"" + INK
                + "\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n" + body + "</svg>\n";
    }

    /** The text, cut to at most this many characters. */
    public static String shorten(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "…";
    }
}
