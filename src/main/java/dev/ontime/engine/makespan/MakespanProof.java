package dev.ontime.engine.makespan;

import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.RootRelaxation;
import dev.ontime.engine.core.MakespanBound;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Narrows down the least makespan from both sides, one {@link Deadline} at a time. It first refutes as late a date as it can by weights
 * alone. It then applies enumeration and exact cover, with ever more work, to three dates in turn: the first that is still open, the one
 * just before the incumbent's makespan, and the one halfway between. This class only chooses the dates, and proves nothing itself.
 */
public final class MakespanProof {
    private static final long FIRST_WORK = 300_000;
    private static final double LIMIT_GROWTH = 1.5;

    /** Except for the date that ends the proof, dates closer together than this share of the makespan, in shop time, are not worth trying. */
    private static final double RESOLUTION = 1e-3;

    private final Run run;
    private final MakespanBound bound;
    private final long memory;
    private final WorkBudget budget;
    private final Map<Double, Attempt> attempts = new HashMap<>();

    private final RefutationSearch refutations;
    private long work = FIRST_WORK;

    /** One date's weights, and the shortfall up to which its paths have been enumerated. */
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
        refutations = new RefutationSearch(instance, bound.clock(), bound.unit(), budget);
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
        ShopClock clock = bound.clock();
        double resolution = Math.max(bound.unit(), RESOLUTION * clock.timeAt(top));
        double next = Math.min(top, Math.max(clock.dateAt(0), refutations.onGrid(bound.ruledOut() + resolution, top)));
        if (refutations.mayRefute(next)) {
            refutations.step(next, top, resolution).ifPresent(weights -> bound.ruleOut(weights.deadline.date));
        } else {
            Set<Double> dates = new LinkedHashSet<>(List.of(
                    next, top, Math.max(next, refutations.onGrid(clock.halfway(next, top), top))));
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
        Attempt attempt = attempts.computeIfAbsent(date, any -> new Attempt(refutations.at(date)));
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
