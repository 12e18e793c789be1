package dev.ontime.engine.makespan;

import dev.ontime.engine.columns.ColumnGeneration;
import dev.ontime.engine.columns.RestrictedMaster;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Searches for the weights whose surplus at a {@link Deadline} is least, relative to their sum. No proof rests on this class.
 *
 * <p>If no path had a cost, the master problem's optimal duals would all be 0. So a busy machine is charged the weight that it could finish
 * under the previous weights, and {@link ColumnGeneration} minimises the total charge. The charges are then updated from the new weights,
 * as in Dinkelbach's method for fractional programs.
 */
final class Weights {
    private static final double TOLERANCE = 3e-4;
    private static final double FIRST_BOX = 0.05;
    private static final double SMOOTHING = 0.7;
    private static final int ROUNDS_PER_RENEWAL = 12;
    private static final int MOST_RENEWALS = 40;
    private static final long EFFORT_PER_CELL = 200_000;

    final Deadline deadline;

    /** The best weights so far. They have always been priced. */
    private Duals best;

    private Columns known;
    private int renewals;
    private boolean isSettled;

    /** Each job starts with the least load that it has anywhere. */
    Weights(Deadline deadline, WorkBudget effort) {
        this.deadline = deadline;
        Subproblem subproblem = deadline.subproblem;
        best = subproblem.zeroDuals();
        for (int row = 0; row < subproblem.rows(); row++) {
            int job = subproblem.job(row, 0);
            double least = subproblem.problem().types().stream()
                    .mapToDouble(type -> type.leastLoadAfterJob(job))
                    .min()
                    .orElseThrow();
            best.setJob(row, least < Double.POSITIVE_INFINITY ? least : 0);
        }
        known = Columns.ofIdleMachines(best.types());
        priceAfresh(effort);
    }

    /** Starts from the weights of another date, and from those of its paths that also end by this one. */
    Weights(Deadline deadline, Weights other, WorkBudget effort) {
        this.deadline = deadline;
        best = other.best.copy();
        known = Columns.ofIdleMachines(best.types());
        for (int column = best.types(); column < other.known.count(); column++) {
            Columns one = new Columns();
            one.add(other.known, column);
            if (deadline.subproblem.sequencesOf(one).get(0).leastRisk() == 0) {
                known.add(one, 0);
            }
        }
        priceAfresh(effort);
    }

    private void priceAfresh(WorkBudget effort) {
        IntStream.range(0, best.types()).forEach(type -> best.setMachine(type, 0));
        for (int column = best.types(); column < known.count(); column++) {
            known.replace(column, known.path(column), 0);
        }
        best.absorb(known.leastReducedCosts(best));
        deadline.price(best, effort, EFFORT_PER_CELL, known);
    }

    Duals duals() {
        return best;
    }

    boolean refute() {
        return deadline.surplus(best) < 0;
    }

    /** The weight of all jobs, divided by what the machines can finish. Above 1, the date is refuted. */
    double fullness() {
        return 1 - deadline.surplus(best) / capacity();
    }

    private double capacity() {
        return deadline.subproblem.networks().stream()
                        .mapToDouble(network -> -deadline.subproblem.machines(network) * best.machine(network.index()))
                        .sum()
                + 1e-200;
    }

    /** Improves the weights until they converge or the work runs out. It can pay to go on after a refutation, since the
     * final {@link #fullness} shows which date to try next. */
    void improve(WorkBudget effort, boolean stopsAtRefutation) {
        while (!(stopsAtRefutation && refute()) && !isSettled && !effort.isUsedUp()) {
            double before = fullness();
            boolean converged = renew(effort);
            isSettled = !effort.isUsedUp()
                    && (++renewals >= MOST_RENEWALS
                            || ((converged || refute()) && fullness() < before + 3 * TOLERANCE));
        }
    }

    boolean isSettled() {
        return isSettled;
    }

    /** Returns whether column generation converged at these costs. */
    private boolean renew(WorkBudget effort) {
        Subproblem subproblem = deadline.subproblem;
        // Only the weights' proportions matter, but pricing expects a unit of load to weigh about 1.
        // Scaling by a power of two causes no rounding.
        double drift = capacity()
                / (subproblem.machines()
                        * deadline.subproblem.networks().stream()
                                .mapToDouble(network -> network.type().window())
                                .max()
                                .orElseThrow());
        if (drift > 4 && drift < Double.POSITIVE_INFINITY) {
            best = best.mixedWith(subproblem.zeroDuals(), Math.scalb(1.0, -Math.getExponent(drift)));
        }
        double capacity = capacity();
        double[] costs = new double[best.types()];
        Arrays.setAll(costs, type -> Math.max(-best.machine(type), 0.1 * capacity / subproblem.machines()));
        double total = subproblem.networks().stream()
                .mapToDouble(network -> subproblem.machines(network) * costs[network.index()])
                .sum();
        charge(known, best.types(), costs);
        ColumnGeneration.Pricer pricer = (duals, allowed, perCell, found) -> {
            Duals weights = duals.copy();
            IntStream.range(0, costs.length)
                    .forEach(type -> weights.setMachine(type, Math.min(0, duals.machine(type) - costs[type])));
            int first = found.count();
            deadline.price(weights, allowed, Math.max(perCell, EFFORT_PER_CELL / 10), found);
            charge(found, first, costs);
            keepIfBetter(weights, capacity);
            return IntStream.range(0, costs.length)
                    .mapToDouble(type -> Math.min(0, costs[type] + weights.machine(type)) - duals.machine(type))
                    .toArray();
        };
        ColumnGeneration generation = new RestrictedMaster(subproblem, best, known)
                .generation(pricer, 2 * total, FIRST_BOX * capacity / subproblem.size(), SMOOTHING);
        boolean more = true;
        for (int round = 0; round < ROUNDS_PER_RENEWAL && more; round++) {
            more = generation.improve(TOLERANCE, effort);
        }
        known = generation.columns();
        return !more;
    }

    private static void charge(Columns columns, int from, double[] costs) {
        for (int column = from; column < columns.count(); column++) {
            columns.replace(column, columns.path(column), costs[columns.type(column)]);
        }
    }

    private void keepIfBetter(Duals weights, double usualCapacity) {
        Duals before = best;
        double fullness = fullness();
        best = weights;
        // If the weights have shrunk to almost 0, their fullness is mostly rounding.
        best = fullness() > fullness && capacity() > usualCapacity / 2 ? weights : before;
    }
}
