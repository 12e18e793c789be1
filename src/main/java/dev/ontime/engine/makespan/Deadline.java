package dev.ontime.engine.makespan;

import dev.ontime.engine.columns.cover.Cover;
import dev.ontime.engine.columns.cover.CoverIncumbent;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Enumeration;
import dev.ontime.engine.columns.pricing.ExactPricing;
import dev.ontime.engine.columns.pricing.PathSpace;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.Problem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The question whether any schedule ends by one date, posed as a master problem. This class holds the whole argument.
 *
 * <p>Give each job a weight, and let Wₜ be the greatest weight that one machine of type t can finish by the date. The <i>surplus</i> is
 * the sum of Wₜ over the machines, minus the weight of all jobs. If it is negative, no schedule ends by the date. Otherwise, take any
 * schedule that does. Each of its paths has at most its Wₜ, and their shortfalls add up to exactly the surplus. So it is enough to
 * enumerate the paths whose shortfall is at most the surplus, and to search for an exact cover among them.
 *
 * <p>In terms of the master problem, every path that ends by the date costs 0, the weights are the jobs' duals, and −Wₜ is the dual of
 * type t.
 */
final class Deadline {
    enum Outcome {
        FOUND,
        REFUTED,
        /** The listed paths hold no schedule, but others may. */
        TOO_FEW_PATHS,
        OUT_OF_WORK,
        OUT_OF_MEMORY
    }

    /** The surplus is raised by this share of the weight of all jobs, which is far more than the rounding of any sum here. */
    private static final double MARGIN = 1e-7;

    final double date;
    final Subproblem subproblem;

    private final PathSpace space;

    /** Weights are measured in units of time, so pricing starts with a slope of 1 for each unit of load. */
    Deadline(Instance instance, double date) {
        this.date = date;

        subproblem = Subproblem.whole(new Problem(instance, date));
        double[] lambdas = new double[subproblem.networks().size()];
        Arrays.fill(lambdas, 1);
        // A certificate covers every path that ends by the date, even one that is too short to be in a schedule.
        space = new PathSpace(subproblem, 1, lambdas, 1, /* keepsShortPaths= */ true);
    }

    /**
     * Sets each type's dual to −Wₜ. If the work runs out, it sets a lower value, which is safe.
     *
     * @param found receives the paths that weigh more than the estimate of Wₜ that the duals held before
     */
    void price(Duals weights, WorkBudget effort, long effortPerCell, Columns found) {
        weights.absorb(ExactPricing.price(space, weights, effort, effortPerCell, found));
    }

    /** The surplus of weights that have been {@linkplain #price priced}, plus a margin for rounding. */
    double surplus(Duals weights) {
        return margin(weights) - weights.objective(subproblem.demands());
    }

    private double margin(Duals weights) {
        return MARGIN
                        * IntStream.range(0, weights.jobRows())
                                .mapToDouble(row ->
                                        Math.abs(weights.job(row)) * subproblem.demands()[row])
                                .sum()
                + 1e-200;
    }

    /**
     * Searches for a schedule among the paths that fall short of their Wₜ by less than a limit.
     *
     * @param weights must have been {@linkplain #price priced}
     */
    Outcome search(Duals weights, double limit, long memory, WorkBudget allowed, Consumer<Schedule> listener) {
        double surplus = surplus(weights);
        WorkBudget effort = allowed.atMost(Long.MAX_VALUE);
        int mostPaths =
                (int) Math.min(1 << 26, memory / Cover.bytesPerPath(subproblem.size(), subproblem.machines(), 1));
        Columns paths = Enumeration.list(space, weights, Math.min(limit, surplus), mostPaths, effort)
                .orElse(null);
        if (paths == null) {
            return effort.isUsedUp() ? Outcome.OUT_OF_WORK : Outcome.OUT_OF_MEMORY;
        }
        // With all costs 0, the linear program's duals could not fix any path. A negative cost for an idle machine
        // makes it look for spare capacity instead. Every cover still costs at most 0, so none is cut off.
        for (int type = 0; type < weights.types(); type++) {
            paths.replace(type, new int[0], Math.min(0, weights.machine(type)));
        }
        AtomicBoolean found = new AtomicBoolean();
        CoverIncumbent incumbent = new CoverIncumbent(margin(weights), (cover, risk) -> {
            found.set(true);
            effort.giveUp();
            listener.accept(subproblem.problem().scheduleOf(subproblem.sequencesOf(cover)));
        });
        boolean complete = Cover.search(paths, subproblem.demands(), weights, incumbent, effort, 1);
        if (found.get()) {
            return Outcome.FOUND;
        }
        return !complete ? Outcome.OUT_OF_WORK : limit >= surplus ? Outcome.REFUTED : Outcome.TOO_FEW_PATHS;
    }
}
