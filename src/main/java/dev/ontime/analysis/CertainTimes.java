package dev.ontime.analysis;

import dev.ontime.model.Evaluation;
import dev.ontime.model.Goal;
import dev.ontime.model.Instance;
import dev.ontime.model.Limits;
import dev.ontime.solver.Progress;
import dev.ontime.solver.Result;
import dev.ontime.solver.Settings;
import dev.ontime.solver.Solvers;
import java.util.Optional;

/**
 * Answers a quote's questions by minimising the makespan. Where no time varies, a schedule reaches any service level exactly
 * if it keeps the shifts and ends by the due date. So the earliest date is the least makespan.
 */
final class CertainTimes {
    private final QuoteDates dates;
    private final Target target;
    private final Attempts attempts;
    private final DateBound bound;
    private boolean hasQuickBounds;

    /** @param bound is raised by all that the solver proves */
    CertainTimes(QuoteDates dates, Target target, Attempts attempts, DateBound bound) {
        this.dates = dates;
        this.target = target;
        this.attempts = attempts;
        this.bound = bound;
    }

    /** Whether the times are certain and the solver can minimise the makespan. */
    static boolean applies(Instance instance, Attempts attempts) {
        return attempts.supports(Goal.MAKESPAN) && instance.isCertain();
    }

    /** Minimises the makespan in one run with the whole budget. */
    Result minimiseMakespan(Optional<Evaluation> start) {
        return attempts.solve(
                "the least makespan, which is the earliest date because no time varies",
                dates.withMakespanGoal(),
                start,
                1,
                this::provesEarliestDate);
    }

    /** The solver may not know that it is done, since the quote rounds its bound up and has bounds of its own. */
    private boolean provesEarliestDate(Progress progress) {
        bound.learnFromMakespan(progress);
        Evaluation found = progress.best().orElse(null);
        if (found == null || found.objective() >= Limits.MAX_TIME) {
            return false;
        }
        double date = target.dateFor(found);
        double decidingDate = dates.justBefore(date, found);
        // The quick bounds search backwards from a date that can be promised, so they wait for the first one.
        if (!hasQuickBounds && !bound.rulesOut(decidingDate)) {
            hasQuickBounds = true;
            bound.raiseWithoutSearch(date, QuoteDates.span(date, found), attempts);
        }
        attempts.recordStep(date, bound.date());
        return date == 0 || bound.rulesOut(decidingDate);
    }

    /** Minimises the makespan only until it is known whether the due date can be met, and restates the result in terms of risk. */
    Result decideDueDate(String purpose, Instance instance, Optional<Evaluation> start, double share) {
        Instance shortest = instance.toBuilder().goal(Goal.MAKESPAN).build();
        Result result = attempts.solve(purpose + ", by minimising the makespan", shortest, start, share, progress -> {
            bound.learnFromMakespan(progress);
            return progress.best()
                    .filter(found -> found.risk() == 0 || bound.rulesOut(instance.dueDate()))
                    .isPresent();
        });
        return asRisk(result, instance);
    }

    /** Restates a result for the makespan as one for the risk of the same jobs and machines at a due date. */
    Result asRisk(Result result, Instance instance) {
        return Solvers.run(instance, startingFrom(result.best()), run -> {
            result.infeasibility().ifPresent(run::proveInfeasible);
            if (run.bestRisk() == 0) {
                run.proveRiskAtLeast(0);
            } else if (bound.rulesOut(instance.dueDate())) {
                run.proveRiskAtLeast(Double.POSITIVE_INFINITY);
            }
        });
    }

    /** The result for a schedule that is sure to be on time. It is optimal, since no risk is below 0. */
    static Result onTime(Evaluation schedule) {
        return Solvers.run(schedule.instance(), startingFrom(Optional.of(schedule)), run -> run.proveRiskAtLeast(0));
    }

    private static Settings startingFrom(Optional<Evaluation> schedule) {
        return Settings.builder()
                .start(schedule.map(Evaluation::schedule).orElse(null))
                .build();
    }
}
