package dev.ontime.engine.makespan;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.ShopClock;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.model.Instance;
import dev.ontime.solver.Run;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An integer weight for each job, such that the machines together cannot finish the weight of all jobs by the date {@code limit}. No
 * schedule then ends by that date; see {@link Deadline}.
 */
public record Refutation(long limit, List<Long> weights) {
    private static final double GREATEST_WEIGHT = 1e6;

    /** A double holds every whole number up to this one. */
    private static final double LATEST = 0x1p52;

    /** The refutation of the latest whole date before a makespan that can be found within the run's limits. Times must be certain. */
    public static Optional<Refutation> latestBefore(double makespan, Instance instance, Run run) {
        WorkBudget budget = new WorkBudget(run);
        ShopClock clock = new ShopClock(instance);
        RefutationSearch refutations = new RefutationSearch(instance, clock, 1, budget);
        Optional<Refutation> best = Optional.empty();
        double top = Math.min(LATEST, Math.ceil(makespan) - 1);
        double next = Math.max(0, Math.ceil(clock.dateAt(0)) - 1);
        while (next <= top && refutations.mayRefute(next) && budget.spend(100)) {
            Optional<Weights> weights = refutations.step(next, top, 1);
            if (weights.isPresent()) {
                // Weights that refute a date in a pause also refute its end, since no window changes until then.
                long limit = (long) Math.min(top, clock.endOfPause(weights.get().deadline.date));
                Optional<Refutation> known = best;
                best = rounded(weights.get(), limit, budget).or(() -> known);
                next = limit + 1.0;
            }
        }
        return best;
    }

    /** Proves the refutation again with rounded weights, none of which is negative. Empty if that fails. */
    private static Optional<Refutation> rounded(Weights weights, long limit, WorkBudget effort) {
        Deadline deadline = weights.deadline;
        Duals given = weights.duals();
        double most = IntStream.range(0, given.jobRows())
                .mapToDouble(given::job)
                .max()
                .orElseThrow();
        if (!(most > 0)) {
            return Optional.empty();
        }
        // Pricing is tuned to the size of the weights, and scaling by a power of two changes no digit.
        double scale = Math.scalb(1.0, Math.getExponent(GREATEST_WEIGHT / most));
        Duals whole = deadline.subproblem.zeroDuals();
        IntStream.range(0, given.jobRows())
                .forEach(row -> whole.setJob(row, Math.max(0, Math.rint(scale * given.job(row))) / scale));
        IntStream.range(0, given.types())
                .forEach(type -> whole.setMachine(type, Math.min(0, 0.999 * given.machine(type))));
        deadline.price(whole, effort, Long.MAX_VALUE, new Columns());
        // The master leaves out equal machines that outnumber the jobs, but a certificate counts every machine.
        Subproblem subproblem = deadline.subproblem;
        double spare = subproblem.networks().stream()
                .mapToDouble(network -> -whole.machine(network.index())
                        * (subproblem.problem().positionsOf(network.type()).length - subproblem.machines(network)))
                .sum();
        return deadline.surplus(whole) + spare < 0
                ? Optional.of(new Refutation(
                        limit,
                        Arrays.stream(deadline.subproblem.rowsByJob())
                                .mapToObj(row -> Math.round(scale * whole.job(row)))
                                .toList()))
                : Optional.empty();
    }
}
