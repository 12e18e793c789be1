package dev.ontime.analysis;

import dev.ontime.engine.core.Bisection;
import dev.ontime.engine.makespan.QuickBounds;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Limits;
import dev.ontime.model.MachineTimes;
import dev.ontime.model.Pace;
import dev.ontime.model.Risk;
import dev.ontime.model.TimeLaw;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Status;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The lower bound of a quote: the latest date at which it is proven that no schedule reaches the service level. */
final class DateBound {
    /** Covers the rounding of tabulated risks and of long sums. */
    private static final double MARGIN = 1e-6;

    private final QuoteDates dates;
    private final Target target;
    private double ruledOut = Double.NEGATIVE_INFINITY;

    DateBound(QuoteDates dates, Target target) {
        this.dates = dates;
        this.target = target;
    }

    /** No earlier date can reach the level. It is infinite if no date can. */
    double date() {
        return ruledOut < 0 ? 0 : dates.roundUp(ruledOut);
    }

    boolean rulesOut(double date) {
        return date <= ruledOut;
    }

    void ruleOut(double date) {
        ruledOut = Math.max(ruledOut, dates.clock().endOfPause(date));
    }

    /** Takes the bound of a solve that minimised the risk at some date. */
    void learnFrom(Result result) {
        double date = result.instance().dueDate();
        double leastRisk = result.objectiveBound().orElse(0);
        if (result.infeasible()) {
            ruleOut(Double.POSITIVE_INFINITY);
        } else if (leastRisk > target.risk()) {
            ruleOut(date);
        } else if (leastRisk > 1e-100 && dates.instance().law() == TimeLaw.NORMAL) {
            carryBack(date, leastRisk);
        }
    }

    /**
     * Takes the bound of a solve that minimises the makespan of certain times. A run lets a bound be slightly too high, so that
     * allowance comes off before the bound is rounded up to a date at which a machine can finish. Otherwise a bound of 65.00001
     * would prove a makespan of 66. A bound that meets the solver's own makespan is its claim of optimality, and is taken as it is.
     */
    void learnFromMakespan(Progress progress) {
        double least = progress.objectiveBound().orElse(0);
        if (Double.isInfinite(least)) {
            ruleOut(least);
        } else if (least > 0) {
            double allowance = dates.allowanceOfMakespan(least);
            double safe = least - allowance;
            ruleOut(Math.max(safe, dates.roundUp(safe) - allowance));
            if (progress.status() == Status.OPTIMAL && least < Limits.MAX_TIME) {
                Evaluation best = progress.best().orElseThrow();
                double decidingDate = dates.justBefore(target.dateFor(best), best);
                if (least >= decidingDate) {
                    ruleOut(decidingDate);
                }
            }
        }
    }

    /**
     * Whether {@link #carryBack} reaches a date near this one. It needs normal finishing times, and it has to go back to before any
     * break or end of a shift at which a machine now stands still.
     */
    boolean carriesBackClosely(double date) {
        return dates.instance().law() == TimeLaw.NORMAL && dates.windowsGrowUpTo(date, 0);
    }

    /**
     * A lower bound on the risk that is too weak to rule out its own date still rules out an earlier one.
     *
     * <p>Let r(z) = −ln Φ(z) be the risk of a machine with z standard deviations of slack, and let the level's risk be r(t).
     * Suppose that a schedule reaches the level at an earlier date, from which each machine still has at least δσ of working time
     * before this date, where σ is the greatest standard deviation that it can have. Each machine then has a slack z ≥ t, and
     * by this date it gains at least δ. Since r is log-concave, the factor r(z + δ) / r(z) is greatest at z = t. So the
     * schedule's risk at this date is at most r(t + δ). If that is below the lower bound, there is no such schedule.
     */
    private void carryBack(double date, double leastRisk) {
        double slack = slackAt(target.risk() * (1 + MARGIN)).low();
        double gain = slackAt(leastRisk * (1 - MARGIN)).high() - slack;
        double earlier = Double.POSITIVE_INFINITY;
        for (MachineTimes times : dates.machineTypes()) {
            double stdDev = mostStdDev(times, times.window(date), slack);
            // A machine without variance has no risk in such a schedule, so it needs no more time.
            if (stdDev > 0) {
                earlier = Math.min(earlier, times.endOf(times.window(date) - gain * stdDev));
            }
        }
        if (earlier < Double.POSITIVE_INFINITY) {
            ruleOut(Math.nextDown(earlier - Math.ulp(date)));
        }
    }

    private static Bisection slackAt(double risk) {
        return Bisection.of(slack -> Risk.atSlack(slack) <= risk, -40, 40, 50);
    }

    /**
     * An upper bound on the standard deviation of a machine with this much slack. Its jobs' means must fit in the window, which a
     * negative slack widens. That makes a knapsack problem. Taking the jobs with the most variance per unit of mean first, and
     * the whole of the one that overflows, gives at least its optimum.
     */
    private double mostStdDev(MachineTimes times, double window, double slack) {
        int[] order = IntStream.range(0, dates.instance().jobCount())
                .filter(job -> times.variance(job) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> times.mean(job) / times.variance(job)))
                .mapToInt(Integer::intValue)
                .toArray();
        Pace pace = dates.instance().pace();
        double allProcessing = IntStream.range(0, dates.instance().jobCount())
                .filter(times::allows)
                .mapToDouble(times::mean)
                .sum();
        double total = pace.varianceOf(
                allProcessing, Arrays.stream(order).mapToDouble(times::variance).sum());
        double room = window + MARGIN * Math.abs(window) + Math.max(0, -slack) * Math.sqrt(total) * (1 + MARGIN);
        double processing = Math.max(0, Math.min(room, allProcessing));
        double variance = 0;
        for (int at = 0; at < order.length && room >= 0; at++) {
            room -= times.mean(order[at]);
            variance += times.variance(order[at]);
        }
        return Math.sqrt(pace.varianceOf(processing, variance)) * (1 + MARGIN);
    }

    /** No chance rises after the horizon, so if the level cannot be reached by then, it never can. */
    void tryToRuleOutEveryDate(Attempts attempts) {
        double horizon = dates.horizon();
        if (!rulesOut(horizon)) {
            raiseWithoutSearch(horizon, dates.clock().timeAt(horizon), attempts);
        }
        if (rulesOut(horizon)) {
            ruleOut(Double.POSITIVE_INFINITY);
        }
    }

    /**
     * Finds the latest date up to this one that the engine's quick bounds rule out, whichever solver was asked for.
     *
     * @param span about how far back it may lie
     */
    void raiseWithoutSearch(double latest, double span, Attempts attempts) {
        attempts.runQuickBounds(
                dates.instance(),
                run -> new QuickBounds(dates.instance(), target.clearlyMissedRisk(), run)
                        .latestDateRuledOut(ruledOut, latest, span, run::shouldStop)
                        .ifPresent(this::ruleOut));
    }
}
