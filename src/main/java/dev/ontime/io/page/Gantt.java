package dev.ontime.io.page;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.PlannedJob;
import dev.ontime.io.internal.Shifts;
import dev.ontime.io.internal.Slot;
import dev.ontime.io.internal.TimeWords;
import dev.ontime.model.Break;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.MachinePlan;
import dev.ontime.model.MachineSpec;
import java.math.RoundingMode;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** A schedule as bars along time, with the setups, each machine's spread, when it is unavailable, the due date and the makespan. */
final class Gantt implements Block {
    private static final int WIDTH = 1100;
    private static final int MARGIN = 44;
    private static final int RIGHT = WIDTH - 96;
    private static final int TOP = 40;
    private static final int LETTER = 7;
    private static final int LONGEST_NAME = 24;

    /** A normal time ends within this many standard deviations of its mean nine times in ten. */
    private static final double NINE_IN_TEN = 1.645;

    private static final String SETUP = "#6b7280";
    private static final String HATCH =
            "<pattern id=\"unavailable\" width=\"6\" height=\"6\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\"><path d=\"M3 0V6\" stroke=\"#aab1bd\" stroke-width=\"1.5\"/></pattern>";
    private static final String DUE = "#c1121f";
    private static final List<String> FILLS = List.of(
            "#a6cee3", "#fdd0a2", "#b2df8a", "#dcc9ec", "#ffe98a", "#fb9a99", "#a8e6dc", "#e5d8bd", "#f7c6e4",
            "#f4f4f4");

    /** Families are often colours, and a "red" one drawn in green would mislead. */
    private static final List<String> FILL_NAMES =
            List.of("blue", "orange", "green", "purple", "yellow", "red", "teal", "brown", "pink", "white");

    private final Evaluation plan;
    private final List<Integer> shown;
    private final Timeline timeline;

    /** It counts from the timeline's origin. */
    private final Axis time;

    /** The date that all jobs share; infinite if there is none. */
    private final double dueDate;

    private final int left;
    private final int pitch;
    private final Map<String, String> fillOfFamily = new LinkedHashMap<>();

    Gantt(Evaluation plan, Timeline timeline) {
        this.plan = plan;
        shown = PlanPage.shownMachines(plan);
        this.timeline = timeline;
        int letters = shown.stream()
                .mapToInt(machine -> nameOf(plan, machine).length())
                .max()
                .orElse(0);
        left = plan.instance().hasNamedMachines() ? Math.max(MARGIN, 12 + (LETTER + 1) * letters) : MARGIN;
        pitch = shown.size() <= 12 ? 44 : 26;
        double end = Math.max(plan.makespan(), Finishes.latestAtScore(plan, NINE_IN_TEN));
        dueDate = Chances.hasSeveralDates(plan.instance())
                ? Double.POSITIVE_INFINITY
                : plan.instance().dueDateOf(0);
        // A far due date would squeeze the jobs to nothing.
        double start = timeline.start();
        double due = Double.isFinite(dueDate) ? Math.max(start, Math.min(dueDate, start + 3 * (end - start))) : end;
        time = new Axis(timeline.axis(), DoubleStream.of(start, end, due).map(value -> value - timeline.origin()), 12);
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
        int bottom = TOP + pitch * shown.size();
        Svg svg = new Svg();
        Iterator<String> labels = time.labels().iterator();
        for (double tick : time.ticks()) {
            double x = left + time.share(tick) * (RIGHT - left);
            svg.line(x, TOP - 4, x, bottom, Svg.GRID).text(x, bottom + 16, "middle", labels.next());
        }
        int legend = bottom + 42;
        if (timeline.origin() > 0 || timeline.words().scale().symbol().isPresent()) {
            svg.text((left + RIGHT) / 2.0, bottom + 34, "middle", timeline.title());
            legend += 16;
        }
        svg.text(0, TOP - 12, "start", "Machine");
        Chances.heading(plan.instance()).ifPresent(heading -> svg.text(WIDTH - 2, TOP - 12, "end", heading));
        Map<Integer, List<Slot>> slots = Slot.allIn(plan).stream().collect(Collectors.groupingBy(Slot::machine));
        for (int row = 0; row < shown.size(); row++) {
            drawMachine(svg, shown.get(row), slots.getOrDefault(shown.get(row), List.of()), TOP + pitch * row);
        }
        if (Double.isFinite(dueDate)) {
            drawDueDate(svg, bottom);
        }
        if (plan.instance().goal() == Goal.MAKESPAN) {
            drawMakespan(svg, bottom);
        }
        drawLegend(svg, legend);
        return "<figure>" + svg.finish(WIDTH, legend + 10, "Gantt chart") + "</figure>\n";
    }

    private void drawMachine(Svg svg, int number, List<Slot> slots, int top) {
        MachinePlan machine = plan.machines().get(number);
        int height = pitch - (pitch > 30 ? 16 : 10);
        double text = top + height / 2.0 + 4;
        svg.text(left - 8, text, "end", nameOf(plan, number));
        drawUnavailable(svg, machine.machine(), top - 3, height + 6);
        if (slots.isEmpty() || Chances.applyTo(plan.instance())) {
            svg.text(WIDTH - 2, text, "end", slots.isEmpty() ? "idle" : Chances.cell(machine));
        }
        if (slots.isEmpty()) {
            drawBreaks(svg, number, top, height);
            return;
        }
        double ready = machine.machine().readyTime();
        double finish = machine.expectedFinish();
        // The setups are what the jobs leave uncovered.
        svg.add(
                "<rect x=\"%.0f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"/>",
                x(ready), top + height / 4.0, x(finish) - x(ready), height / 2.0, SETUP);
        slots.forEach(slot -> drawJob(svg, slot, top, height));
        drawBreaks(svg, number, top, height);
        slots.forEach(slot -> drawName(svg, slot, text));
        if (machine.variance() > 0) {
            drawSpread(
                    svg,
                    x(Math.max(ready, Finishes.atScore(plan, number, -NINE_IN_TEN))),
                    x(Finishes.atScore(plan, number, NINE_IN_TEN)),
                    top + height + 4);
        }
    }

    private void drawJob(Svg svg, Slot slot, int top, int height) {
        boolean isLate = Chances.areByJob(plan.instance())
                && plan.machines().get(slot.machine()).serviceLevel(slot.position()) < PlannedJob.EVEN_CHANCE;
        svg.add(
                "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"%s\" stroke=\"%s\" stroke-width=\"%s\"><title>%s</title></rect>",
                x(slot.start()),
                top,
                Math.max(1, x(slot.end()) - x(slot.start())),
                height,
                slot.job().family().map(fillOfFamily::get).orElse(FILLS.get(0)),
                isLate ? DUE : "#4b5563",
                isLate ? "2" : "0.5",
                describe(slot));
    }

    private void drawName(Svg svg, Slot slot, double y) {
        double width = x(slot.end()) - x(slot.start());
        int room = (int) ((width - 2) / LETTER);
        if (room >= Math.min(4, slot.job().id().length())) {
            svg.add(
                    "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\" font-size=\"11\" pointer-events=\"none\">%s</text>",
                    x(slot.start()) + width / 2, y, lastLetters(slot.job().id(), room));
        }
    }

    /** They lie over the jobs, which pause for them. Those that are narrower than a pixel are left out. */
    private void drawBreaks(Svg svg, int machine, int top, int height) {
        StringBuilder path = new StringBuilder();
        for (Break pause : plan.instance().timesOn(machine).breaks()) {
            double from = Math.max(left, x(pause.from()));
            double to = Math.min(RIGHT, x(pause.to()));
            if (to - from >= 1) {
                path.append(String.format(Locale.ROOT, "M%.1f %dH%.1fv%dH%1$.1fz", from, top - 3, to, height + 6));
            }
        }
        if (!path.isEmpty()) {
            svg.add("<path d=\"%s\" fill=\"#fff\" fill-opacity=\"0.8\" pointer-events=\"none\"/>", path.toString())
                    .add(
                            "<path d=\"%s\" fill=\"url(#unavailable)\" stroke=\"#aab1bd\" pointer-events=\"none\"/>",
                            path.toString());
        }
    }

    /** Cut short enough for a chart. */
    static String nameOf(Evaluation plan, int machine) {
        return lastLetters(plan.instance().machine(machine).id(), LONGEST_NAME);
    }

    private void drawUnavailable(Svg svg, MachineSpec machine, int top, int height) {
        if (machine.readyTime() > 0) {
            drawHatched(
                    svg, left, x(machine.readyTime()), top, height, "Ready at " + timeline.label(machine.readyTime()));
        }
        machine.availableUntil()
                .ifPresent(end -> drawHatched(svg, x(end), RIGHT, top, height, "Shift ends at " + timeline.label(end)));
    }

    /** Draws as much as falls within the chart. */
    private void drawHatched(Svg svg, double from, double to, int top, int height, String title) {
        double start = Math.max(left, from);
        double width = Math.min(RIGHT, to) - start;
        if (width > 0) {
            svg.add(
                    "<rect x=\"%.1f\" y=\"%d\" width=\"%.1f\" height=\"%d\" fill=\"url(#unavailable)\" stroke=\"#aab1bd\"><title>%s</title></rect>",
                    start, top, width, height, title);
        }
    }

    /** Order numbers and paths tend to differ at their ends. */
    private static String lastLetters(String id, int room) {
        int length = id.codePointCount(0, id.length());
        return length <= room ? id : "…" + id.substring(id.offsetByCodePoints(0, length - room + 1));
    }

    private String describe(Slot slot) {
        return slot.job().id()
                + slot.job().family().map(family -> " (" + family + ")").orElse("") + ": "
                + timeline.label(slot.start()) + " to " + timeline.label(slot.end()) + ", after a setup of "
                + timeline.amount(slot.setup());
    }

    private static void drawSpread(Svg svg, double from, double to, double y) {
        svg.add(
                "<path d=\"M%.1f %.1fv6m0 -3H%.1fm0 -3v6\" fill=\"none\" stroke=\"%s\" stroke-width=\"1.3\"/>",
                from, y - 3, to, Svg.INK);
    }

    /** Its label is a line below the due date's, so the two can be close together. */
    private void drawMakespan(Svg svg, int bottom) {
        double end = x(plan.makespan());
        svg.line(end, TOP - 20, end, bottom, Svg.INK).text(end - 4, TOP - 10, "end", "Makespan");
    }

    private void drawDueDate(Svg svg, int bottom) {
        double share = time.share(dueDate - timeline.origin());
        boolean isBefore = share < -1e-9;
        boolean isAfter = share > 1 + 1e-9;
        if (!isBefore && !isAfter) {
            svg.add(
                    "<path d=\"M%.1f %dV%d\" stroke=\"%s\" stroke-width=\"2\" stroke-dasharray=\"6 3\"/>",
                    x(dueDate), TOP - 22, bottom, DUE);
        }
        String date = timeline.origin() > 0
                ? timeline.label(dueDate)
                : TimeWords.forDueDate(plan.instance(), timeline.words().scale())
                        .date(dueDate, RoundingMode.CEILING);
        String label = (isBefore ? "← " : "") + "Due at " + date + (isAfter ? " →" : "");
        double half = (LETTER + 1) * label.length() / 2.0;
        double middle = isAfter ? RIGHT : isBefore ? left + 2 * MARGIN : x(dueDate);
        svg.add(
                "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\" fill=\"%s\" font-weight=\"600\">%s</text>",
                Math.max(half, Math.min(WIDTH - half, middle)), TOP - 27, DUE, label);
    }

    private void drawLegend(Svg svg, int y) {
        svg.add("<rect x=\"%d\" y=\"%d\" width=\"16\" height=\"8\" fill=\"%s\"/>", MARGIN, y - 8, SETUP)
                .text(MARGIN + 22, y, "start", "Setup");
        int next = MARGIN + 80;
        if (!plan.instance().isCertain()) {
            drawSpread(svg, next, next + 24, y - 4);
            svg.text(next + 30, y, "start", "Ends here 9 times in 10");
            next += 200;
        }
        if (Shifts.anyIn(plan.machines()) || plan.instance().features().contains(Feature.BREAKS)) {
            svg.add(HATCH)
                    .add(
                            "<rect x=\"%d\" y=\"%d\" width=\"24\" height=\"12\" fill=\"url(#unavailable)\" stroke=\"#aab1bd\"/>",
                            next, y - 10)
                    .text(next + 30, y, "start", "Unavailable");
            next += 130;
        }
        if (Chances.areByJob(plan.instance())) {
            svg.add("<path d=\"M%d %dh24v12h-24z\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>", next, y - 10, DUE)
                    .text(next + 30, y, "start", plan.instance().isCertain() ? "Late" : "Likely late");
            next += 120;
        }
        int room = (WIDTH - next) / Math.max(1, fillOfFamily.size());
        if (fillOfFamily.size() <= FILLS.size()) {
            for (Map.Entry<String, String> family : fillOfFamily.entrySet()) {
                String name = Svg.shorten(family.getKey(), (room - 24) / LETTER);
                svg.add(
                                "<rect x=\"%d\" y=\"%d\" width=\"12\" height=\"12\" fill=\"%s\"/>",
                                next, y - 10, family.getValue())
                        .text(next + 16, y, "start", name);
                next += Math.min(room, 40 + LETTER * name.length());
            }
        }
    }

    private double x(double value) {
        return left + time.share(value - timeline.origin()) * (RIGHT - left);
    }

    @Override
    public String markdown() {
        return "";
    }
}
