package dev.ontime.io.internal;

import dev.ontime.model.Feature;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.math.RoundingMode;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** What is known of a schedule, in the same words on the terminal and on a page. */
public final class Verdict {

    private Verdict() {}

    /** Such as "12 jobs on 3 machines, due at 480". */
    public static String situation(Instance instance, TimeScale scale) {
        TimeWords words = TimeWords.forDueDate(instance, scale);
        return count(instance.jobCount(), "job") + " on " + count(instance.machines(), "machine")
                + (scale.isOnClock() ? " from " + words.beginning() : "")
                + (instance.goal() == Goal.RISK ? "" : ", minimising the " + ObjectiveWords.name(instance))
                + dueDates(instance, words);
    }

    private static String dueDates(Instance instance, TimeWords words) {
        DoubleSummaryStatistics dates = IntStream.range(0, instance.jobCount())
                .mapToDouble(instance::dueDateOf)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (dates.getCount() == 0) {
            return "";
        }
        String last = words.date(dates.getMax(), RoundingMode.CEILING);
        return (dates.getCount() < instance.jobCount() ? ", some due " : ", due ")
                + (dates.getMin() == dates.getMax()
                        ? "at " + last
                        : "from " + words.date(dates.getMin(), RoundingMode.CEILING) + " to " + last);
    }

    static String count(int number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    static String of(Result result, TimeScale scale) {
        Instance instance = result.instance();
        boolean isRisk = instance.goal() == Goal.RISK;
        double bound = result.objectiveBound().orElse(0);
        if (result.infeasible()) {
            return infeasible(instance, result.infeasibility().orElseThrow());
        }
        if (Double.isInfinite(bound)) {
            return isRisk
                    ? "Proven: no schedule can meet this due date. Allow more time or more machines."
                    : "Proven: no schedule keeps every machine within its shift. Extend a shift or add a machine.";
        }
        if (result.status() == Status.UNKNOWN) {
            return noneFound(instance);
        }
        // A schedule that overruns a shift may well end sooner, so a claim about the objective leaves those out.
        String none = instance.goal() != Goal.MAKESPAN || !Shifts.anyEndsIn(instance)
                ? "no schedule"
                : "no schedule within the shifts";
        if (result.status() == Status.OPTIMAL) {
            return "Proven best: " + none + " has a "
                    + (isRisk ? "better chance" : "lower " + ObjectiveWords.name(instance)) + ", up to rounding.";
        }
        if (Double.isInfinite(result.objective())) {
            return isRisk
                    ? "Not proven best: this schedule is certainly late, but another may not be."
                    : "Not proven best: this schedule overruns a shift, but another may not.";
        }
        if (ObjectiveWords.isNegligible(instance.goal(), bound)) {
            return "Not proven best: a better schedule may exist, and nothing is proven about how much better.";
        }
        String gap = Percent.gap(result.gap().orElseThrow());
        if (isRisk && gap.equals(Percent.gap(1)) && Percent.bound(-bound).equals("100%")) {
            return "Not proven best. No useful bound was found.";
        }
        return "Not proven best, but " + none + " has "
                + (isRisk
                        ? "a chance above " + Percent.bound(-bound) + " (gap " + gap + " of the risk)."
                        : withArticle(ObjectiveWords.name(instance)) + " below "
                                + ObjectiveWords.bound(instance.goal(), bound, scale) + " (gap " + gap + ").");
    }

    private static String withArticle(String noun) {
        return (noun.matches("[aeiou].*") ? "an " : "a ") + noun;
    }

    static String infeasible(Instance instance, String cause) {
        return "Proven: no schedule is allowed" + (instance.hasDueDate() ? ", whatever the due date. " : ". ") + cause;
    }

    static String noneFound(Instance instance) {
        return !instance.features().contains(Feature.MACHINE_TRAITS)
                ? "No schedule was found."
                : "No schedule was found, but it is not proven that there is none.";
    }
}
