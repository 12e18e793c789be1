package dev.ontime.io.page;

import dev.ontime.io.internal.Percent;
import dev.ontime.io.internal.Slot;
import dev.ontime.io.internal.Verdict;
import dev.ontime.model.Evaluation;
import dev.ontime.model.MachinePlan;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A schedule as bars along time, with the setups, each machine's spread and the due date. */
final class Gantt implements Block {
    private static final int WIDTH = 1100;
    private static final int LEFT = 44;
    private static final int RIGHT = WIDTH - 96;
    private static final int TOP = 40;
    private static final int LETTER = 7;

    /** A machine ends within this many standard deviations of its load nine times in ten. */
    private static final double NINE_IN_TEN = 1.645;

    private static final String SETUP = "#6b7280";
    private static final String DUE = "#c1121f";
    private static final List<String> FILLS = List.of(
            "#a6cee3", "#fdd0a2", "#b2df8a", "#dcc9ec", "#ffe98a", "#fb9a99", "#a8e6dc", "#e5d8bd", "#f7c6e4",
            "#f4f4f4");

    /** Families are often colours, and a "red" one drawn in green would mislead. */
    private static final List<String> FILL_NAMES =
            List.of("blue", "orange", "green", "purple", "yellow", "red", "teal", "brown", "pink", "white");

    private final Evaluation plan;
    private final List<Integer> busy;
    private final Axis time;
    private final int pitch;
    private final Map<String, String> fillOfFamily = new LinkedHashMap<>();

    Gantt(Evaluation plan) {
        this.plan = plan;
        busy = PlanPage.busyMachines(plan);
        pitch = busy.size() <= 12 ? 44 : 26;
        double end = plan.machines().stream()
                .mapToDouble(machine -> machine.mean() + NINE_IN_TEN * machine.stdDev())
                .max()
                .orElse(0);
        // A far due date would squeeze the jobs to nothing.
        time = new Axis(
                Axis.Scale.fromZero("", Figures::number),
                DoubleStream.of(end, Math.min(plan.instance().dueDate(), 3 * end)),
                12);
        List<String> families = plan.instance().jobs().stream()
                .flatMap(job -> job.family().stream())
                .distinct()
                .toList();
        List<Integer> named = families.stream()
                .map(family -> FILL_NAMES.indexOf(family.toLowerCase(Locale.ROOT)))
                .toList();
        for (int index = 0; index < families.size(); index++) {
            fillOfFamily.put(
                    families.get(index), FILLS.get(named.contains(-1) ? index % FILLS.size() : named.get(index)));
        }
    }

    @Override
    public String html() {
        int bottom = TOP + pitch * busy.size();
        Svg svg = new Svg();
        for (double tick : time.ticks()) {
            svg.line(x(tick), TOP - 4, x(tick), bottom, Svg.GRID)
                    .text(x(tick), bottom + 16, "middle", Figures.tick(tick));
        }
        svg.text(0, TOP - 12, "start", "Machine").text(WIDTH - 2, TOP - 12, "end", "On time");
        Map<Integer, List<Slot>> slots = Slot.allIn(plan).stream().collect(Collectors.groupingBy(Slot::machine));
        for (int row = 0; row < busy.size(); row++) {
            drawMachine(svg, busy.get(row), slots.getOrDefault(busy.get(row), List.of()), TOP + pitch * row);
        }
        drawDueDate(svg, bottom);
        drawLegend(svg, bottom + 42);
        return "<figure>" + svg.finish(WIDTH, bottom + 52, "Gantt chart") + "</figure>\n";
    }

    private void drawMachine(Svg svg, int number, List<Slot> slots, int top) {
        MachinePlan machine = plan.machines().get(number);
        int height = pitch - (pitch > 30 ? 16 : 10);
        double text = top + height / 2.0 + 4;
        svg.text(LEFT - 8, text, "end", Integer.toString(number + 1))
                .text(WIDTH - 2, text, "end", Percent.chance(machine));
        // The setups are what the jobs leave uncovered.
        svg.add(
                "<rect x=\"%d\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
                LEFT, top + height / 4.0, x(machine.mean()) - LEFT, height / 2.0, SETUP);
        for (Slot slot : slots) {
            double width = x(slot.end()) - x(slot.start());
            String fill = slot.job().family().map(fillOfFamily::get).orElse(FILLS.get(0));
            svg.add(
                    "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\" stroke=\"#4b5563\" stroke-width=\"0.5\"><title>%s</title></rect>",
                    x(slot.start()), top, Math.max(1, width), height, fill, describe(slot));
            int room = (int) ((width - 2) / LETTER);
            if (room >= Math.min(4, slot.job().id().length())) {
                svg.add(
                        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" font-size=\"11\" pointer-events=\"none\">%s</text>",
                        x(slot.start()) + width / 2,
                        text,
                        lastLetters(slot.job().id(), room));
            }
        }
        if (machine.variance() > 0) {
            double reach = NINE_IN_TEN * machine.stdDev();
            drawSpread(svg, x(Math.max(0, machine.mean() - reach)), x(machine.mean() + reach), top + height + 4);
        }
    }

    /** Order numbers and paths tend to differ at their ends. */
    private static String lastLetters(String id, int room) {
        int length = id.codePointCount(0, id.length());
        return length <= room ? id : "…" + id.substring(id.offsetByCodePoints(0, length - room + 1));
    }

    private static String describe(Slot slot) {
        return slot.job().id()
                + slot.job().family().map(family -> " (" + family + ")").orElse("") + ": "
                + Figures.number(slot.start()) + " to " + Figures.number(slot.end()) + ", after a setup of "
                + Figures.number(slot.setup());
    }

    private static void drawSpread(Svg svg, double from, double to, double y) {
        svg.add(
                "<path d=\"M%.1f %.1fv6m0 -3H%.1fm0 -3v6\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\"/>",
                from, y - 3, to, Svg.INK);
    }

    private void drawDueDate(Svg svg, int bottom) {
        double due = plan.instance().dueDate();
        boolean isShown = time.share(due) <= 1 + 1e-9;
        if (isShown) {
            svg.add(
                    "<path d=\"M%.1f %dV%d\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"6 3\"/>",
                    x(due), TOP - 22, bottom, DUE);
        }
        svg.add(
                "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\" fill=\"%s\" font-weight=\"600\">%s</text>",
                isShown ? x(due) : RIGHT, TOP - 27, DUE, "Due at " + Verdict.date(due) + (isShown ? "" : " →"));
    }

    private void drawLegend(Svg svg, int y) {
        svg.add("<rect x=\"%d\" y=\"%d\" width=\"16\" height=\"8\" fill=\"%s\"/>", LEFT, y - 8, SETUP)
                .text(LEFT + 22, y, "start", "Setup");
        drawSpread(svg, LEFT + 80, LEFT + 104, y - 4);
        svg.text(LEFT + 110, y, "start", "Ends here 9 times in 10");
        int left = LEFT + 280;
        int room = (WIDTH - left) / Math.max(1, fillOfFamily.size());
        if (fillOfFamily.size() <= FILLS.size()) {
            for (Map.Entry<String, String> family : fillOfFamily.entrySet()) {
                String name = Svg.shorten(family.getKey(), (room - 24) / LETTER);
                svg.add(
                                "<rect x=\"%d\" y=\"%d\" width=\"12\" height=\"12\" fill=\"%s\"/>",
                                left, y - 10, family.getValue())
                        .text(left + 16, y, "start", name);
                left += Math.min(room, 40 + LETTER * name.length());
            }
        }
    }

    private double x(double value) {
        return LEFT + time.share(value) * (RIGHT - LEFT);
    }

    @Override
    public String markdown() {
        return "";
    }
}
