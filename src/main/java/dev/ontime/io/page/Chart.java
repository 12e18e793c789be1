package dev.ontime.io.page;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A line chart with a title and a legend. */
public final class Chart implements Block {
    private static final int WIDTH = 540;
    private static final int LEFT = 80;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 34;
    private static final int BOTTOM = 264;
    private static final int STEPS = 6;
    private static final double HALF_LETTER = 3.6;
    private static final int LEGEND_TOP = BOTTOM + 58;
    private static final int LEGEND_LEFT = 12;

    /** The distance along a staircase from one marker to the next. */
    private static final double MARKER_SPACING = 110;

    /** How far apart the dots of two series are set, and the most by which any is moved. */
    private static final double DODGE = 9;

    private static final double MOST_DODGE = 18;

    /** How a series is drawn. */
    public enum Style {
        /** Straight lines between the points. */
        LINE(""),
        /** Straight lines, and a marker at each point. */
        DOTS("Markers are set a little apart sideways, to show equal values."),
        /** Each value holds until the next point. */
        STEPS(""),
        /** Thin steps with hollow markers, for the bound that goes with the series of the same index. */
        BOUND("Thin lines with hollow markers are lower bounds.");

        /** It stands below the legend, since a figure that is saved as a file has no caption. */
        private final String note;

        Style(String note) {
            this.note = note;
        }
    }

    public record Point(double x, double y) {}

    private record Series(String name, int index, Style style, List<Point> points) {
        Pen pen() {
            return new Pen(index, style == Style.BOUND);
        }
    }

    private final String title;
    private final Axis.Scale across;
    private final Axis.Scale up;
    private final List<Series> series = new ArrayList<>();
    private String caption = "";

    public Chart(String title, Axis.Scale across, Axis.Scale up) {
        this.title = title;
        this.across = across;
        this.up = up;
    }

    /** Says below the chart how to read it. */
    public Chart caption(String text) {
        caption = text;
        return this;
    }

    /** Adds a series, less the points that an axis cannot show. Its index chooses its colour, dashes and marker. */
    public void add(String name, int index, Style style, List<Point> points) {
        List<Point> shown = points.stream()
                .filter(point -> across.shows(point.x()) && up.shows(point.y()))
                .toList();
        if (!shown.isEmpty()) {
            series.add(new Series(name, index, style, shown));
        }
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }

    @Override
    public String html() {
        return Svg.figure(svg(), caption);
    }

    @Override
    public String markdown() {
        return "";
    }

    public String svg() {
        Axis x = new Axis(across, values(Point::x), STEPS);
        Axis y = new Axis(up, values(Point::y), STEPS);
        Svg svg = new Svg().title(title);
        drawAxes(svg, x, y);
        // The first series tends to be the one that matters, so it goes on top.
        for (int index = series.size() - 1; index >= 0; index--) {
            draw(svg, series.get(index), x, y);
        }
        return svg.finish(WIDTH, drawLegend(svg), title);
    }

    private DoubleStream values(ToDoubleFunction<Point> coordinate) {
        return series.stream().flatMap(one -> one.points().stream()).mapToDouble(coordinate);
    }

    private void drawAxes(Svg svg, Axis x, Axis y) {
        Iterator<String> labels = x.labels().iterator();
        double free = 0;
        for (double tick : x.ticks()) {
            String label = labels.next();
            // A long label moves inwards from the edge.
            double middle = Math.min(left(x, tick), WIDTH - HALF_LETTER * label.length());
            svg.line(left(x, tick), TOP, left(x, tick), BOTTOM, Svg.GRID);
            // The labels of a logarithmic axis grow longer, and one that would touch the last is left out.
            if (!across.logarithmic() || middle - HALF_LETTER * label.length() > free) {
                svg.text(middle, BOTTOM + 17, "middle", label);
                free = middle + HALF_LETTER * (label.length() + 1);
            }
        }
        for (double tick : y.ticks()) {
            svg.line(LEFT, top(y, tick), RIGHT, top(y, tick), Svg.GRID)
                    .text(LEFT - 7, top(y, tick) + 4, "end", up.label().apply(tick));
        }
        svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 36, "middle", across.title());
        svg.add(
                "<text transform=\"translate(13 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>",
                (TOP + BOTTOM) / 2, up.title());
    }

    private void draw(Svg svg, Series one, Axis x, Axis y) {
        int count = 1 + series.stream().mapToInt(Series::index).max().orElse(0);
        double shift = one.style() == Style.DOTS
                ? (one.index() - (count - 1) / 2.0) * Math.min(DODGE, 2 * MOST_DODGE / count)
                : 0;
        boolean steps = one.style() == Style.STEPS || one.style() == Style.BOUND;
        List<Point> corners = new ArrayList<>();
        for (Point point : one.points()) {
            double left = left(x, point.x()) + shift;
            if (steps && !corners.isEmpty()) {
                corners.add(new Point(left, corners.get(corners.size() - 1).y()));
            }
            corners.add(new Point(left, top(y, point.y())));
        }
        String path = corners.stream()
                .map(corner -> String.format(Locale.ROOT, "%.1f %.1f", corner.x(), corner.y()))
                .collect(Collectors.joining("L", "M", ""));
        one.pen().line(svg, path, one.name());
        if (one.style() != Style.LINE) {
            (steps ? spacedAlong(corners, (one.index() + 0.5) / count) : corners)
                    .forEach(point -> one.pen().marker(svg, point.x(), point.y()));
        }
    }

    /**
     * Places for markers at even distances along a line, or its end if it is too short for any. Each series starts at
     * another share of that distance, so that lines which coincide can all be seen.
     */
    private static List<Point> spacedAlong(List<Point> corners, double firstShare) {
        List<Point> places = new ArrayList<>();
        double ahead = firstShare * MARKER_SPACING;
        for (int index = 1; index < corners.size(); index++) {
            Point from = corners.get(index - 1);
            double across = corners.get(index).x() - from.x();
            double down = corners.get(index).y() - from.y();
            double length = Math.hypot(across, down);
            for (; ahead < length; ahead += MARKER_SPACING) {
                places.add(new Point(from.x() + across * ahead / length, from.y() + down * ahead / length));
            }
            ahead -= length;
        }
        return places.isEmpty() ? List.of(corners.get(corners.size() - 1)) : places;
    }

    /** Returns the height of the whole chart. */
    private int drawLegend(Svg svg) {
        Legend legend = new Legend();
        Set<Integer> listed = new HashSet<>();
        for (Series one : series) {
            if (listed.add(one.index())) {
                legend.add(one.name(), one.pen(), one.style() != Style.LINE);
            }
        }
        int bottom = legend.draw(svg, LEGEND_LEFT, LEGEND_TOP, WIDTH - LEGEND_LEFT);
        for (String note :
                series.stream().map(one -> one.style().note).distinct().toList()) {
            if (!note.isEmpty()) {
                svg.text(LEGEND_LEFT, bottom, "start", note);
                bottom += Legend.LINE;
            }
        }
        return bottom - 8;
    }

    private static double left(Axis x, double value) {
        return LEFT + x.share(value) * (RIGHT - LEFT);
    }

    private static double top(Axis y, double value) {
        return BOTTOM - y.share(value) * (BOTTOM - TOP);
    }
}
