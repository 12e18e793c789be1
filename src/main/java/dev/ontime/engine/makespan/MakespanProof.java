package dev.ontime.engine.makespan;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Closes in on the least makespan from both sides, one {@link Deadline} at a time. First weights alone refute as late a date as they can.
 * Then enumeration and cover take turns at the next date, and at those just before the best schedule, with ever more work. This class
 * only chooses the dates and rations the work.
 */
public final class MakespanProof {
    private static final long FIRST_WORK = 300_000;
    private static final double LIMIT_GROWTH = 1.5;

    /** Dates nearer than this share of the makespan are not worth telling apart, short of the proof. */
    private static final double RESOLUTION = 1e-3;

    private final Run run;
    private final MakespanBound bound;
    private final long memory;
    private final WorkBudget budget;
    private final Map<Double, Attempt> attempts = new HashMap<>();

    private final WeightsLadder ladder;
    private long work = FIRST_WORK;

    /** One date's weights, and how far its paths have been listed. */
    private static final class Attempt {
        final Weights weights;
        double limit;
        boolean isOutOfMemory;

        Attempt(Weights weights) {
            this.weights = weights;
        }
    }

    /** The run must have a schedule that keeps the shifts. */
    public MakespanProof(Instance instance, Run run, MakespanBound bound, long memory) {

        this.run = run;
        this.bound = bound;
        this.memory = memory;
        budget = new WorkBudget(run);
        ladder = new WeightsLadder(instance, bound.unit(), budget);
    }

    /** Whether the jobs fit the master, and the memory holds a few dates at once. */
    public static boolean fits(Problem problem, long memory) {
        return problem.jobs() <= RestrictedMaster.MOST_JOBS
                && RootRelaxation.bytesNeeded(
                                problem, problem.jobs(), problem.types().size(), 1)
                        < memory / 2;
    }

    /** Takes the next step, and returns the work that it took. */
    public long step() {
        long before = budget.spent();
        budget.spend(100);
        double top = bound.decidingDate();
        double resolution = Math.max(bound.unit(), RESOLUTION * top);
        double next = Math.min(top, Math.max(0, ladder.onGrid(bound.ruledOut() + resolution, top)));
        if (ladder.mayRefute(next)) {
            ladder.step(next, top, resolution).ifPresent(weights -> bound.ruleOut(weights.deadline.date));
        } else {
            Set<Double> dates =
                    new LinkedHashSet<>(List.of(next, top, Math.max(next, ladder.onGrid((next + top) / 2, top))));
            attempts.keySet().retainAll(dates);
            if (dates.stream().noneMatch(this::decide)) {
                work = Math.min(work + work / 2, 1L << 50);
            }
        }
        return budget.spent() - before;
    }

    /** Returns whether the date has been decided, or is no longer of interest. */
    private boolean decide(double date) {
        if (date > bound.decidingDate() || run.shouldStop()) {
            return true;
        }
        Attempt attempt = attempts.computeIfAbsent(date, any -> new Attempt(ladder.at(date)));
        Weights weights = attempt.weights;
        weights.improve(budget.atMost(10 * work), true);
        Deadline.Outcome outcome = weights.refute() ? Deadline.Outcome.REFUTED : Deadline.Outcome.TOO_FEW_PATHS;
        WorkBudget effort = budget.atMost(work);
        while (outcome == Deadline.Outcome.TOO_FEW_PATHS && !attempt.isOutOfMemory && date <= bound.decidingDate()) {
            // In a schedule, a path falls short by this much on average.
            double surplus = weights.deadline.surplus(weights.duals());
            attempt.limit = Math.max(attempt.limit, surplus / weights.deadline.subproblem.machines());
            outcome = weights.deadline.search(weights.duals(), attempt.limit, memory / 2, effort, run::offer);
            attempt.limit *= outcome == Deadline.Outcome.TOO_FEW_PATHS ? LIMIT_GROWTH : 1;
            attempt.isOutOfMemory = outcome == Deadline.Outcome.OUT_OF_MEMORY;
        }
        if (outcome == Deadline.Outcome.REFUTED) {
            bound.ruleOut(date);
        }
        return outcome == Deadline.Outcome.REFUTED || outcome == Deadline.Outcome.FOUND;
    }
}
