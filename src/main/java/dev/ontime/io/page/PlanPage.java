package dev.ontime.io.page;

import dev.ontime.io.internal.Chances;
import dev.ontime.io.internal.JobsAtRisk;
import dev.ontime.io.internal.MachineNames;
import dev.ontime.io.internal.ModelText;
import dev.ontime.io.internal.PlanReport;
import dev.ontime.io.internal.Shifts;
import dev.ontime.io.internal.TimeScale;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/** A schedule as a page to read and print. */
public final class PlanPage {
    private static final int CURVE_POINTS = 120;

    /** Beyond this many standard deviations, the curve is flat. */
    private static final double TAIL = 4;

    /** A skewed tail is drawn until this chance is left. All of it would squeeze the rise into a corner. */
    private static final double LEFT_OF_SKEWED_TAIL = 1e-3;

    /** More idle machines than this would bury the plan. */
    private static final int MOST_IDLE = 30;

    private PlanPage() {}

    /** The warnings say what the verdict leaves out. */
    public static Page of(PlanReport report, List<String> warnings) {
        Instance instance = report.instance();
        List<Block> blocks = new ArrayList<>();
        // The first sentence leads the page, and the others follow the setting.
        List<String> sentences = new ArrayList<>(report.headlines());
        if (report.isPromise()) {
            blocks.add(Block.lead(report.verdict()));
        } else if (!sentences.isEmpty()) {
            blocks.add(Block.lead(sentences.remove(0)));
        }
        blocks.add(Block.paragraph((report.situation() + ". Model: " + ModelText.of(instance) + ". "
                        + sentences.stream().map(sentence -> sentence + ". ").collect(Collectors.joining())
                        + (report.isPromise() ? "" : report.verdict()))
                .strip()));
        warnings.forEach(warning -> blocks.add(Block.warning(warning)));
        report.schedule().ifPresent(plan -> {
            Timeline timeline = Timeline.of(plan, report.scale());
            blocks.add(new Gantt(plan, timeline));
            boolean hasChances = instance.hasDueDate() || !instance.isCertain();
            // These charts are about one due date for all jobs.
            if (hasChances && !instance.hasJobDueDates()) {
                Chart curve = chanceByTime(plan, timeline);
                blocks.add(Block.gallery(plan.risk() > 0 ? List.of(curve, new RiskShares(plan)) : List.of(curve)));
            }
            blocks.addAll(jobsAtRisk(plan, report.scale()));
            blocks.add(Block.heading("Machines"));
            blocks.add(machines(plan, timeline));
            blocks.add(Block.note(explainColumns(plan, timeline)
                    + (instance.hasJobDueDates()
                            ? " On time is the chance that all of a machine's jobs keep their dates."
                            : "")
                    + (hasChances ? " The chances assume " + ModelText.of(instance) + "." : "")));
        });
        return new Page(instance.name(), blocks);
    }

    private static List<Block> jobsAtRisk(Evaluation plan, TimeScale scale) {
        JobsAtRisk jobs = new JobsAtRisk(plan);
        List<List<String>> rows = jobs.table(scale);
        Table table = new Table(JobsAtRisk.WORD_COLUMNS, rows.get(0));
        rows.stream().skip(1).forEach(table::add);
        return table.isEmpty() ? List.of() : List.of(Block.heading(jobs.title()), table);
    }

    static List<Integer> busyMachines(Evaluation plan) {
        return IntStream.range(0, plan.machines().size())
                .filter(machine -> !plan.machines().get(machine).jobs().isEmpty())
                .boxed()
                .toList();
    }

    /** Idle machines are of interest only where it matters which ones they are. */
    static List<Integer> shownMachines(Evaluation plan) {
        List<Integer> busy = busyMachines(plan);
        int all = plan.machines().size();
        return all - busy.size() <= MOST_IDLE && MachineNames.matter(plan.instance())
                ? IntStream.range(0, all).boxed().toList()
                : busy;
    }

    private static String explainColumns(Evaluation plan, Timeline timeline) {
        if (Shifts.columns(plan, timeline.words().scale()).isEmpty()) {
            return "Load is a machine's expected finishing time, setups included, and spread its standard deviation.";
        }

        return "Load is a machine's expected working time, setups included, and spread its standard deviation."
                + (plan.instance().hasDueDate() && !plan.instance().hasJobDueDates()
                        ? " It is on time if it ends by the due date and within its shift."
                        : "")
                + (timeline.origin() > 0
                        ? " A figure with a sign is the " + timeline.title().toLowerCase(Locale.ROOT) + "."
                        : "");
    }

    private static Chart chanceByTime(Evaluation plan, Timeline timeline) {

        double origin = timeline.origin();
        boolean isSkewed = plan.machines().stream().anyMatch(Finishes::isSkewed);
        double tail = isSkewed
                ? new NormalDistribution()
                        .inverseCumulativeProbability(
                                1 - LEFT_OF_SKEWED_TAIL / busyMachines(plan).size())
                : TAIL;
        double early = Finishes.latestAtScore(plan, -TAIL);
        double late = Finishes.latestAtScore(plan, tail);
        double margin = late > early ? 0 : Math.max(0.05 * (late - timeline.start()), 1e-6);
        double from = Math.max(0, early - margin);
        double to = late + margin;
        boolean hasShiftEnd = plan.machines().stream()
                .anyMatch(machine -> !machine.jobs().isEmpty()
                        && machine.machine().availableUntil().isPresent());
        Chart chart = new Chart(
                        "Chance of finishing by a time",
                        timeline.axis(),
                        Axis.Scale.fromZero("All machines done", Figures::percent))
                .caption("Read off what " + (plan.instance().hasDueDate() ? "another" : "a")
                        + " due date would give, with this schedule."
                        + (hasShiftEnd ? " Shifts end when they do, so the chance may level off below 100%." : ""));
        chart.add(
                "Chance",
                0,
                Chart.Style.LINE,
                IntStream.rangeClosed(0, CURVE_POINTS)
                        // A skewed curve rises early and steeply, so it gets more points there.
                        .mapToDouble(step -> isSkewed ? Math.pow(step, 3) / CURVE_POINTS / CURVE_POINTS : step)
                        .map(step -> from + (to - from) * step / CURVE_POINTS)
                        .mapToObj(time -> new Chart.Point(time - origin, Math.exp(-plan.riskAt(time))))
                        .toList());
        double due = plan.instance().dueDate();
        if (Math.abs(due - (from + to) / 2) < 2 * (to - from)) {
            chart.add(
                    "Due date",
                    1,
                    Chart.Style.LINE,
                    List.of(new Chart.Point(due - origin, 0), new Chart.Point(due - origin, 1)));
        }
        return chart;
    }

    private static Table machines(Evaluation plan, Timeline timeline) {
        List<Shifts.MomentColumn> moments =
                Shifts.columns(plan, timeline.words().scale());

        List<String> headings = new ArrayList<>(List.of("Machine", "Jobs in order", "Load", "Setups", "Spread"));
        moments.forEach(column -> headings.add(column.heading()));
        Optional<String> chances = Chances.heading(plan.instance());
        chances.ifPresent(headings::add);
        Table table = new Table(2, headings);
        for (int number : shownMachines(plan)) {
            MachinePlan machine = plan.machines().get(number);
            boolean isIdle = machine.jobs().isEmpty();
            List<String> cells = new ArrayList<>(List.of(
                    machine.machine().id(),
                    isIdle ? "(idle)" : machine.jobs().stream().map(Job::id).collect(Collectors.joining(" → ")),
                    timeline.amount(machine.mean()),
                    timeline.amount(machine.setupTime()),
                    timeline.amount(machine.stdDev())));
            moments.forEach(column -> cells.add(timeline.cell(column, machine)));
            chances.ifPresent(any -> cells.add(Chances.cell(machine)));
            table.add(cells);
        }
        return table;
    }
}
