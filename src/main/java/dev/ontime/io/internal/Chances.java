package dev.ontime.io.internal;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Job;
import dev.ontime.model.MachinePlan;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Which chances a plan shows, and what they are called. Without a due date a machine can only miss the end of its shift,
 * and if no shift ends either, there is no chance to speak of.
 */
public final class Chances {
    private Chances() {}

    /** Whether there is a due date or the end of a shift to meet. */
    public static boolean applyTo(Instance instance) {
        return instance.hasDueDate() || Shifts.anyEndsIn(instance);
    }

    /** The head of the column of the machines' chances; empty if there is no such column. */
    public static Optional<String> heading(Instance instance) {
        return applyTo(instance) ? Optional.of(instance.hasDueDate() ? "On time" : "In shift") : Optional.empty();
    }

    /** Whether it matters which jobs are on time, and not only whether all are. */
    public static boolean areByJob(Instance instance) {
        return instance.hasJobDueDates() || instance.goal().isByJob();
    }

    /** Whether the jobs' due dates differ. The chance that all are on time is then only a lower bound. */
    public static boolean hasSeveralDates(Instance instance) {
        return instance.hasJobDueDates()
                && IntStream.range(1, instance.jobCount())
                        .anyMatch(job -> instance.dueDateOf(job) != instance.dueDateOf(0));
    }

    /** A machine's cell in that column. */
    public static String cell(MachinePlan machine) {
        boolean isBound = machine.variance() > 0
                && machine.jobs().stream().map(Job::dueDate).distinct().count() > 1;
        return Double.isInfinite(machine.window()) ? "-" : marked(Percent.chance(machine), isBound, "≥");
    }

    /** The cell for all machines together. */
    public static String cell(Evaluation schedule) {
        return marked(Percent.chance(schedule), hasSeveralDates(schedule.instance()), "≥");
    }

    /** A lower bound that is below the end of the scale says nothing, and one above it is marked already. */
    private static String marked(String chance, boolean isBound, String atLeast) {
        return !isBound || chance.startsWith(">") || chance.equals("100%")
                ? chance
                : atLeast + (chance.startsWith("<") ? "0%" : chance);
    }

    /** Such as "9.65 of 12". It is rounded down, as a chance is. */
    public static String jobsOnTime(Evaluation schedule) {
        double sum = PlannedJob.allOf(schedule).stream()
                .mapToDouble(PlannedJob::serviceLevel)
                .sum();
        return BigDecimal.valueOf(sum)
                        .setScale(2, RoundingMode.FLOOR)
                        .stripTrailingZeros()
                        .toPlainString() + " of " + schedule.instance().jobCount();
    }

    /** Such as "Jobs expected on time: 9.65 of 12". */
    static Optional<String> headlineOfJobs(Evaluation schedule) {
        return Optional.of(schedule.instance())
                .filter(Chances::areByJob)
                .map(instance ->
                        (instance.isCertain() ? "Jobs on time: " : "Jobs expected on time: ") + jobsOnTime(schedule));
    }

    /** Such as "Chance that every machine is on time: 95.12%". With certain times, a count of the jobs says it all. */
    public static Optional<String> headline(Evaluation schedule) {
        Instance instance = schedule.instance();
        if (!applyTo(instance) || (areByJob(instance) && instance.isCertain())) {
            return Optional.empty();
        }
        boolean isBound = hasSeveralDates(instance);
        String event = isBound
                ? "job is on time"
                : instance.hasDueDate() ? "machine is on time" : "machine ends within its shift";
        return Optional.of(
                "Chance that every " + event + ": " + marked(Percent.chance(schedule), isBound, "at least "));
    }
}
