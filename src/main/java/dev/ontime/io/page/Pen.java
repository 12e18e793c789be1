package dev.ontime.io.page;

import java.util.List;

/**
 * The look of a chart's series. Its dashes and its marker tell it apart without its colour, so a chart can be printed in
 * black and white. There are 9 dash patterns and 8 markers, so the first 72 series all differ.
 *
 * @param isFaint whether the line is thin and the marker hollow
 */
record Pen(int index, boolean isFaint) {
    private static final List<String> DASHES =
            List.of("none", "7 3", "2 2.5", "9 3 2 3", "14 4", "4 5", "9 2.5 2 2.5 2 2.5", "14 3 5 3", "2 2 2 7");

    /** Outlines around the origin: a circle, a square, a triangle, a diamond, an inverted triangle, a cross, a plus and a star. */
    private static final List<String> MARKERS = List.of(
            "M-3.8 0a3.8 3.8 0 1 0 7.6 0a3.8 3.8 0 1 0-7.6 0z",
            "M-3.5-3.5h7v7h-7z",
            "M0-5 4.7 3.4h-9.4z",
            "M0-5.4 4 0 0 5.4-4 0z",
            "M0 5 4.7-3.4h-9.4z",
            "M0-1.6 3-4.6 4.6-3 1.6 0 4.6 3 3 4.6 0 1.6-3 4.6-4.6 3-1.6 0-4.6-3-3-4.6z",
            "M-1.2-5h2.4v3.8h3.8v2.4h-3.8v3.8h-2.4v-3.8h-3.8v-2.4h3.8z",
            "M0-5.8 1.4-1.9 5.5-1.8 2.3.7 3.4 4.7 0 2.4-3.4 4.7-2.3.7-5.5-1.8-1.4-1.9z");

    void line(Svg svg, String path, String name) {
        svg.add(
                "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%.1f\" stroke-linejoin=\"round\" stroke-dasharray=\"%s\"><title>%s</title></path>",
                path, Svg.colour(index), isFaint ? 1 : 1.8, DASHES.get(index % DASHES.size()), name);
    }

    /** The dark outline keeps the shape clear where the colour prints as a light grey. */
    void marker(Svg svg, double x, double y) {
        svg.add(
                "<path transform=\"translate(%.1f %.1f)\" d=\"%s\" fill=\"%s\" stroke=\"%s\" stroke-width=\"0.8\"/>",
                x, y, MARKERS.get(index % MARKERS.size()), isFaint ? "#fff" : Svg.colour(index), Svg.INK);
    }
}
