package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.DualSimplex;
import java.util.Arrays;

/**
 * A node of the {@link Cover} search tree: the paths chosen so far, the remaining demands, and the paths still allowed.
 */
final class CoverNode {
    final ColumnPool pool;
    final DualSimplex lp;
    final int[] demands;
    /** The jobs and machines that the chosen paths use, as a bit set in the layout of {@link ColumnPool}. */
    final long[] placed;

    final int[] chosen;
    int chosenCount;
    double chosenRisk;
    int jobsLeft;

    /** The indices of the allowed paths, in increasing order. The first {@link #count} entries are in use. */
    int[] allowed = {};

    /** The reduced cost of each allowed path, as of the last time that the node or its parent was bounded. */
    double[] reducedCosts = {};

    int count;

    /** A lower bound on the risk of every cover in this node, including the risk of the chosen paths. */
    double bound;

    CoverNode(ColumnPool pool, int machines) {
        this.pool = pool;
        lp = new DualSimplex(pool.rows, pool.types);
        demands = new int[pool.rows + pool.types];
        placed = new long[pool.words];
        chosen = new int[machines];
    }

    int machinesLeft() {
        return pool.machinesIn(demands);
    }

    void allow(int column, double reducedCost) {
        if (count == allowed.length) {
            allowed = Arrays.copyOf(allowed, 64 + count + count / 2);
            reducedCosts = Arrays.copyOf(reducedCosts, allowed.length);
        }
        allowed[count] = column;
        reducedCosts[count++] = reducedCost;
    }

    /** Makes this node the child of {@code parent} in which the given path is used once more. */
    void choose(CoverNode parent, int column) {
        lp.copyFrom(parent.lp);
        System.arraycopy(parent.demands, 0, demands, 0, demands.length);
        System.arraycopy(parent.placed, 0, placed, 0, placed.length);
        System.arraycopy(parent.chosen, 0, chosen, 0, parent.chosenCount);
        pool.place(column, demands, placed);
        chosen[parent.chosenCount] = column;
        chosenCount = parent.chosenCount + 1;
        chosenRisk = parent.chosenRisk + pool.columns.cost(column);
        jobsLeft = parent.jobsLeft - pool.columns.length(column);
        bound = parent.bound;
        count = 0;
        for (int at = 0; at < parent.count; at++) {
            if (pool.fits(parent.allowed[at], placed)) {
                allow(parent.allowed[at], parent.reducedCosts[at]);
            }
        }
        lp.keepOnly(other -> pool.fits(other, placed));
    }

    /** Turns this node into its other child, in which the given path may not be used again. */
    void forbid(int column) {
        int at = Arrays.binarySearch(allowed, 0, count, column);
        count--;
        System.arraycopy(allowed, at + 1, allowed, at, count - at);
        System.arraycopy(reducedCosts, at + 1, reducedCosts, at, count - at);
        lp.keepOnly(other -> other != column);
    }

    /**
     * The allowed non-empty path with the greatest value in the linear program. If none has a positive value it returns
     * any allowed non-empty path, and if there is no such path it returns -1.
     */
    int pathOfGreatestValue() {
        int best = count == 0 || allowed[count - 1] < pool.types ? -1 : allowed[count - 1];
        double most = 0;
        for (int position = 0; position < demands.length; position++) {
            int column = lp.column(position);
            if (column >= pool.types
                    && lp.primalValue(position) > most
                    && Arrays.binarySearch(allowed, 0, count, column) >= 0) {
                most = lp.primalValue(position);
                best = column;
            }
        }
        return best;
    }
}
