package dev.ontime.io.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The key to a chart's lines. Names are never cut short, since those of a sweep may differ only in their last letter. */
final class Legend {
    static final int LINE = 17;
    private static final int SAMPLE = 46;
    private static final int GAP = 8;
    private static final double LETTER = 6.6;

    private record Entry(String name, Pen pen, boolean hasMarker) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String name, Pen pen, boolean hasMarker) {
        entries.add(new Entry(name, pen, hasMarker));
    }

    /** Draws as many columns as fit, and returns the top of the line below them. */
    int draw(Svg svg, int left, int top, int width) {
        int longest =
                entries.stream().mapToInt(entry -> entry.name().length()).max().orElse(0);
        int columns = Math.max(1, (int) (width / (SAMPLE + 2 * GAP + LETTER * longest)));
        int letters = (int) ((width - SAMPLE - GAP) / LETTER);
        int y = top - LINE;
        for (int index = 0; index < entries.size(); index++) {
            Entry entry = entries.get(index);
            int x = left + index % columns * (width / columns);
            y += index % columns == 0 ? LINE : 0;
            entry.pen().line(svg, String.format(Locale.ROOT, "M%d %dh%d", x, y - 4, SAMPLE), entry.name());
            if (entry.hasMarker()) {
                entry.pen().marker(svg, x + SAMPLE - 4, y - 4);
            }
            // Only a name in a single column can be long enough to need a second line.
            int[] name = entry.name().codePoints().toArray();
            for (int from = 0; from < name.length; from += letters) {
                y += from > 0 ? LINE : 0;
                svg.text(x + SAMPLE + GAP, y, "start", new String(name, from, Math.min(letters, name.length - from)));
            }
        }
        return y + LINE;
    }
}
