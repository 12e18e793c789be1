package dev.ontime.io.page;

import dev.ontime.model.Evaluation;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Bars for the machines that carry the most risk. Risks add up, so each has a true share. */
final class RiskShares implements Block {
    private static final int WIDTH = 540;
    private static final int LEFT = 100;
    private static final int RIGHT = 470;
    private static final int LETTER = 8;
    private static final int PITCH = 25;
    private static final int MOST_BARS = 10;

    private final Evaluation plan;

    /** For a schedule with some risk. */
    RiskShares(Evaluation plan) {
        this.plan = plan;
    }

    /** Machines that are certainly late share all of it. */
    private double share(int machine, long certainlyLate) {
        double risk = plan.machines().get(machine).risk();
        return certainlyLate == 0 ? risk / plan.risk() : Double.isInfinite(risk) ? 1.0 / certainlyLate : 0;
    }

    /** With one decimal throughout, so that the shares can be added up. */
    private static String shown(double share) {
        return share > 0 && share < 5e-4 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private String nameOf(int machine) {
        return (plan.instance().hasNamedMachines() ? "" : "Machine ") + Gantt.nameOf(plan, machine);
    }

    @Override
    public String html() {
        long late = plan.machines().stream()
                .filter(machine -> Double.isInfinite(machine.risk()))
                .count();
        List<Integer> ranked = PlanPage.busyMachines(plan).stream()
                .sorted(Comparator.comparingDouble(machine -> -share(machine, late)))
                .toList();
        int bars = Math.min(MOST_BARS, ranked.size());
        double most = Math.max(Double.MIN_NORMAL, share(ranked.get(0), late));
        String title = "Which machine carries the risk";
        Svg svg = new Svg().title(title);
        int letters = ranked.stream()
                .limit(bars)
                .mapToInt(machine -> nameOf(machine).length())
                .max()
                .orElse(0);
        int left = plan.instance().hasNamedMachines() ? Math.max(LEFT, 12 + LETTER * letters) : LEFT;
        int longest = RIGHT - left;
        for (int row = 0; row < bars; row++) {
            double share = share(ranked.get(row), late);
            int top = 36 + PITCH * row;
            svg.text(left - 8, top + 13, "end", nameOf(ranked.get(row)));
            svg.add(
                    "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"18\" fill=\"%s\"/>",
                    left, top, longest * share / most, Svg.colour(1));
            svg.text(left + longest * share / most + 6, top + 13, "start", shown(share));
        }
        double rest = ranked.stream()
                .skip(bars)
                .mapToDouble(machine -> share(machine, late))
                .sum();
        return Svg.figure(
                svg.finish(WIDTH, 40 + PITCH * bars, title),
                "Each machine's share of the risk of being late."
                        + (ranked.size() > bars
                                ? " The other " + (ranked.size() - bars) + " carry " + shown(rest) + "."
                                : ""));
    }

    @Override
    public String markdown() {
        return "";
    }
}
