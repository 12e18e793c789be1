package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.MachinePlan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The jobs of a schedule that are least likely to be on time, in the same words on the terminal and on a page. */
public final class JobsAtRisk {
    /** The first columns of the table hold words, and the rest figures. */
    public static final int WORD_COLUMNS = 2;

    private static final double SAFE_CHANCE = 0.99;
    private static final int MOST_LISTED = 10;

    private final Evaluation schedule;
    private final List<PlannedJob> jobs;

    /** Empty unless the jobs' lateness matters one by one. */
    public JobsAtRisk(Evaluation schedule) {
        this.schedule = schedule;
        jobs = !Chances.areByJob(schedule.instance())
                ? List.of()
                : PlannedJob.allOf(schedule).stream()
                        .filter(job -> job.serviceLevel() < SAFE_CHANCE)
                        .sorted(Comparator.comparingDouble(PlannedJob::serviceLevel)
                                .thenComparingDouble(job -> job.deadline() - job.expectedEnd()))
                        .toList();
    }

    /** The worst few, with the least chance first. */
    public List<PlannedJob> listed() {
        return jobs.subList(0, Math.min(MOST_LISTED, jobs.size()));
    }

    /** Such as "Jobs most at risk (10 of the 23 with a chance below 99%)". */
    public String title() {
        String count = jobs.size() > MOST_LISTED ? MOST_LISTED + " of the " + jobs.size() : "all";
        return "Jobs most at risk (" + count
                + (schedule.instance().isCertain()
                        ? " that are late)"
                        : " with a chance below " + Percent.exact(SAFE_CHANCE) + ")");
    }

    /** The headings, and then a row for each listed job. */
    public List<List<String>> table(TimeScale scale) {
        List<PlannedJob> listed = listed();
        Map<String, List<String>> columns = new LinkedHashMap<>();
        columns.put("Job", listed.stream().map(job -> job.job().id()).toList());
        columns.put(
                "Machine",
                listed.stream().map(job -> job.machine().machine().id()).toList());
        if (ObjectiveWords.hasWeights(schedule.instance())) {
            columns.put("Weight", listed.stream().map(JobsAtRisk::weight).toList());
        }
        columns.put("Due", moments(PlannedJob::dueDate, scale));
        if (listed.stream().anyMatch(job -> job.deadline() < job.dueDate())) {
            columns.put(
                    "Shift end",
                    moments(job -> job.machine().machine().availableUntil().orElse(Double.NaN), scale));
        }
        columns.put("Expected end", moments(PlannedJob::expectedEnd, scale));
        columns.put("On time", listed.stream().map(PlannedJob::chance).toList());
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
        IntStream.range(0, listed.size())
                .forEach(row -> rows.add(
                        columns.values().stream().map(cells -> cells.get(row)).toList()));
        return rows;
    }

    private static String weight(PlannedJob job) {
        return BigDecimal.valueOf(job.job().weight()).stripTrailingZeros().toPlainString();
    }

    private List<String> moments(ToDoubleFunction<PlannedJob> moment, TimeScale scale) {
        TimeWords words = TimeWords.within(schedule, scale);
        double[] times = listed().stream().mapToDouble(moment).toArray();
        List<String> figures = TimeCells.of(times, scale);
        return IntStream.range(0, times.length)
                .mapToObj(row -> words.fitsClock(times[row]) ? words.moment(times[row]) : figures.get(row))
                .toList();
    }

    /**
     * Which jobs to drop, if the goal is the tardy jobs and all have one date. Only jobs at the end of a machine are named, so
     * leaving them out changes nothing for the others.
     */
    static Optional<String> toDrop(Evaluation schedule) {
        if (schedule.instance().goal() != Goal.TARDY_JOBS || Chances.hasSeveralDates(schedule.instance())) {
            return Optional.empty();
        }
        List<String> dropped = new ArrayList<>();
        double riskOfRest = 0;
        for (MachinePlan machine : schedule.machines()) {
            int kept = machine.jobs().size();
            while (kept > 0 && machine.serviceLevel(kept - 1) < PlannedJob.EVEN_CHANCE) {
                kept--;
            }
            machine.jobs().stream().skip(kept).forEach(job -> dropped.add(job.id()));
            riskOfRest -= kept == 0 ? 0 : Math.log(machine.serviceLevel(kept - 1));
        }
        if (dropped.isEmpty()) {
            return Optional.of("Jobs to drop or postpone: none");
        }
        boolean isCertain = schedule.instance().isCertain();
        String rest = isCertain
                ? ". The rest are on time"
                : ". The chance that all the rest are on time is " + Percent.chance(riskOfRest, false);
        return Optional.of("Jobs to drop or postpone, as they are "
                + (isCertain ? "late: " : "more likely late than on time: ")
                + Excerpt.listed(dropped, dropped.size())
                + (dropped.size() < schedule.instance().jobCount() ? rest : ""));
    }
}
