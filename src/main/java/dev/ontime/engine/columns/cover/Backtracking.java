package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import java.util.Arrays;

/**
 * Solves a small node of the {@link Cover} search by backtracking, without the linear program. It picks the row that
 * the fewest paths cover, tries each of those paths in turn, and excludes each from the later tries. Every cover must
 * use one of those paths, so none is missed.
 *
 * <p>The risk of a cover is at least the node's bound plus the reduced costs of the paths added here, and none of those
 * is negative. So a path can be dropped once the bound, its reduced cost and those of the paths already added together
 * reach the target.
 */
final class Backtracking {
    private final ColumnPool pool;
    private final Columns columns;
    private final CoverIncumbent incumbent;
    private final int[] coverCounts;
    private final int[] demands;
    private final long[] placed;
    private final int[] chosen;

    // The paths still allowed and their reduced costs. Each depth has its own list, stored after that of its parent.
    private int[] allowed = {};
    private double[] reducedCosts = {};
    private long stepsLeft;
    private long steps;

    Backtracking(ColumnPool pool, int machines, CoverIncumbent incumbent) {
        this.pool = pool;
        this.incumbent = incumbent;
        columns = pool.columns;
        coverCounts = new int[pool.rows];
        demands = new int[pool.rows + pool.types];
        placed = new long[pool.words];
        chosen = new int[machines];
    }

    /**
     * Offers the incumbent every improving cover of a node that has just been bounded. Returns false if the limit on
     * steps was reached first.
     */
    boolean finish(CoverNode node, long mostSteps) {
        System.arraycopy(node.demands, 0, demands, 0, demands.length);
        System.arraycopy(node.placed, 0, placed, 0, placed.length);
        System.arraycopy(node.chosen, 0, chosen, 0, node.chosenCount);
        reserve(node.count);
        System.arraycopy(node.allowed, 0, allowed, 0, node.count);
        System.arraycopy(node.reducedCosts, 0, reducedCosts, 0, node.count);
        stepsLeft = mostSteps;
        search(node.chosenCount, node.jobsLeft, node.bound, 0, node.count);
        steps += mostSteps - stepsLeft;
        return stepsLeft > 0;
    }

    /** Returns the units of work done since the last call. */
    long takeWork() {
        long units = steps / 64;
        steps = 0;
        return units;
    }

    private void search(int depth, int jobsLeft, double bound, int from, int to) {
        if (jobsLeft == 0) {
            incumbent.offer(pool.paths(chosen, depth), pool.risk(chosen, depth));
            return;
        }
        int row = pool.machinesIn(demands) == 0 ? -1 : scarcestRow(from, to, jobsLeft);
        if (row < 0) {
            return;
        }
        reserve(2 * to - from);
        int rest = moveCoveringPathsToFront(row, from, to);
        // If the row has only one job left, no other path that covers the row can be used with the chosen one.
        boolean oneJobLeftInRow = demands[row] == 1;
        for (int at = from; at < rest && stepsLeft > 0; at++) {
            double slack = incumbent.target() - bound - reducedCosts[at];
            if (slack > 0) {
                int column = allowed[at];
                chosen[depth] = column;
                pool.place(column, demands, placed);
                int end = keepFitting(oneJobLeftInRow ? rest : at, to, slack);
                search(depth + 1, jobsLeft - columns.length(column), bound + reducedCosts[at], to, end);
                pool.unplace(column, demands, placed);
            }
        }
    }

    /**
     * The row with remaining demand that the fewest paths cover. It returns -1 if no cover exists, either because no
     * path covers some such row, or because the remaining machines could not hold all remaining jobs even if each ran
     * the longest path.
     */
    private int scarcestRow(int from, int to, int jobsLeft) {
        Arrays.fill(coverCounts, 0);
        int longest = 0;
        for (int at = from; at < to; at++) {
            int length = columns.length(allowed[at]);
            longest = Math.max(longest, length);
            for (int position = 0; position < length; position++) {
                coverCounts[columns.row(allowed[at], position)]++;
            }
        }
        stepsLeft -= (long) (to - from) * longest + pool.rows / 2;
        if (longest * pool.machinesIn(demands) < jobsLeft) {
            return -1;
        }
        int scarcest = -1;
        for (int row = 0; row < pool.rows; row++) {
            if (demands[row] > 0 && (scarcest < 0 || coverCounts[row] < coverCounts[scarcest])) {
                scarcest = row;
            }
        }
        return coverCounts[scarcest] == 0 ? -1 : scarcest;
    }

    private int moveCoveringPathsToFront(int row, int from, int to) {
        int rest = from;
        for (int at = from; at < to; at++) {
            if (pool.covers(allowed[at], row)) {
                int column = allowed[at];
                double reducedCost = reducedCosts[at];
                allowed[at] = allowed[rest];
                reducedCosts[at] = reducedCosts[rest];
                allowed[rest] = column;
                reducedCosts[rest++] = reducedCost;
            }
        }
        return rest;
    }

    /**
     * Copies the paths that still fit and whose reduced cost is below the slack into a new list, which starts at
     * {@code to}. Returns the end of that list.
     */
    private int keepFitting(int from, int to, double slack) {
        int end = to;
        for (int at = from; at < to; at++) {
            if (reducedCosts[at] < slack && pool.fits(allowed[at], placed)) {
                allowed[end] = allowed[at];
                reducedCosts[end++] = reducedCosts[at];
            }
        }
        stepsLeft -= 2L * (to - from) + 20;
        return end;
    }

    private void reserve(int size) {
        if (allowed.length < size) {
            allowed = Arrays.copyOf(allowed, 2 * size);
            reducedCosts = Arrays.copyOf(reducedCosts, 2 * size);
        }
    }
}
