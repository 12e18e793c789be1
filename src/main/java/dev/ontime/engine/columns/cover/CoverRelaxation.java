package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Candidates;
import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.DualSimplex;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;

/**
 * Bounds a node of the {@link Cover} search by its linear relaxation, and removes paths by reduced-cost fixing.
 *
 * <p>The linear program is solved by sifting. The simplex method is given only the paths of least reduced cost. Its
 * duals are then checked against all allowed paths, and if some have a negative reduced cost, it is run again with more
 * paths.
 *
 * <p>The bound relies only on that check, so an error in the simplex method cannot make it invalid. At any duals, the
 * risk of a cover equals the risk of the paths already chosen, plus the dual objective of the remaining demands, plus
 * the reduced cost of the path on each remaining machine. Replacing each of those reduced costs by the least one of its
 * machine type gives a lower bound.
 */
final class CoverRelaxation {
    private static final int BATCH_PATHS_PER_JOB = 15;
    private static final int MOST_ROUNDS = 12;
    private static final int PIVOTS_PER_ROW_BETWEEN_RESTARTS = 20;
    private static final int SAMPLE_SIZE = 128;

    /** Sifting stops when the paths left out of the simplex lower the bound by less than this share of the gap. */
    private static final double SIFTING_TOLERANCE = 1e-6;

    private final Columns columns;
    private final WorkBudget budget;
    private final Candidates candidates = new Candidates();
    private final DualSimplex startingBasis;
    private final double[] sample = new double[SAMPLE_SIZE];
    private final int jobRows;

    /** For each type, the least reduced cost of its allowed paths at the last check, or 0 if none was negative. */
    private final double[] leastReducedCosts;

    /** For each of the node's allowed paths, whether the simplex method has been given it. */
    private boolean[] admitted = {};

    CoverRelaxation(ColumnPool pool, WorkBudget budget) {
        this.budget = budget;
        columns = pool.columns;
        startingBasis = new DualSimplex(pool.rows, pool.types);
        jobRows = pool.rows;
        leastReducedCosts = new double[pool.types];
    }

    /**
     * Computes the node's bound and removes the paths that no cover below the target can use. Returns false if the
     * bound reaches the target, so that the node can be pruned.
     */
    boolean tighten(CoverNode node, double target) {
        DualSimplex lp = node.lp;
        if (lp.pivots() > PIVOTS_PER_ROW_BETWEEN_RESTARTS * node.demands.length) {
            lp.startFrom(lp.duals()); // discards the rounding error that has built up in the basis inverse
        }
        candidates.clear();
        if (admitted.length < node.count) {
            admitted = new boolean[node.allowed.length];
        }
        Arrays.fill(admitted, 0, node.count, false);
        int batch = BATCH_PATHS_PER_JOB * node.jobsLeft;
        admit(node, batch, Double.POSITIVE_INFINITY);
        startingBasis.copyFrom(lp);
        // The simplex method aims a little past the target, because paths that it has not been given may lower the
        // bound again.
        double objectiveLimit = target - node.chosenRisk + 0.05 * Math.abs(target - node.bound) + 1e-8 * target;
        for (int round = 1; ; round++) {
            boolean optimal = lp.solve(candidates, node.demands, objectiveLimit, budget);
            double shortfall = updateReducedCosts(node);
            node.bound = node.chosenRisk + lp.duals().objective(node.demands) + shortfall;
            if (node.bound >= target) {
                return false;
            }
            boolean settled = optimal && -shortfall < SIFTING_TOLERANCE * (target - node.bound);
            if (settled
                    || round == MOST_ROUNDS
                    || budget.isUsedUp()
                    || admit(node, batch, 0.1 * (target - node.bound)) == 0) {
                fixByReducedCost(node, target - node.bound);
                if (!optimal) {
                    lp.startFrom(lp.duals());
                }
                return true;
            }
            lp.copyFrom(startingBasis);
        }
    }

    /**
     * Gives the simplex method about {@code wanted} more paths, choosing those of least reduced cost up to a limit.
     * Returns the number added.
     */
    private int admit(CoverNode node, int wanted, double limit) {
        double below = limit;
        if (node.count > wanted + wanted / 2) {
            // Estimate the quantile from a sample, which is spaced so that about 16 of its values lie below it.
            int stride = Math.max(1, wanted / 16);
            int size = node.count / stride;
            double[] values = size <= sample.length ? sample : new double[size];
            for (int index = 0; index < size; index++) {
                values[index] = admitted[index * stride] ? Double.POSITIVE_INFINITY : node.reducedCosts[index * stride];
            }
            Arrays.sort(values, 0, size);
            below = Math.min(limit, values[Math.min(size - 1, wanted / stride)]);
        }
        int before = candidates.count();
        for (int at = 0; at < node.count && candidates.count() - before < 4 * wanted; at++) {
            if (node.reducedCosts[at] <= below && !admitted[at]) {
                admitted[at] = true;
                candidates.add(columns, node.allowed[at]);
            }
        }
        return candidates.count() - before;
    }

    /**
     * Computes the reduced cost of every allowed path at the current duals. Returns the sum, over the remaining
     * machines, of the least reduced cost of their type. That sum is never positive.
     */
    private double updateReducedCosts(CoverNode node) {
        Duals duals = node.lp.duals();
        Arrays.fill(leastReducedCosts, 0);
        for (int at = 0; at < node.count; at++) {
            double reducedCost = columns.reducedCost(node.allowed[at], duals);
            node.reducedCosts[at] = reducedCost;
            if (reducedCost < 0) {
                int type = columns.type(node.allowed[at]);
                leastReducedCosts[type] = Math.min(leastReducedCosts[type], reducedCost);
            }
        }
        budget.spend(node.count / 6);
        double sum = 0;
        for (int type = 0; type < leastReducedCosts.length; type++) {
            sum += node.demands[jobRows + type] * leastReducedCosts[type];
        }
        return sum;
    }

    /**
     * Reduced-cost fixing. A cover that uses a path exceeds the bound by at least the path's reduced cost minus the
     * least reduced cost of its type. If that difference reaches the gap, no cover below the target uses the path, and
     * it is removed. The machine duals are then shifted so that no remaining path has a negative reduced cost.
     */
    private void fixByReducedCost(CoverNode node, double gap) {
        int kept = 0;
        for (int at = 0; at < node.count; at++) {
            double leastOfType = leastReducedCosts[columns.type(node.allowed[at])];
            if (node.reducedCosts[at] < gap + leastOfType) {
                node.allowed[kept] = node.allowed[at];
                node.reducedCosts[kept++] = node.reducedCosts[at] - leastOfType;
            }
        }
        node.count = kept;
        node.lp.duals().absorb(leastReducedCosts);
    }
}
