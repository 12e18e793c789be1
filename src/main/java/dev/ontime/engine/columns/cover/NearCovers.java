package dev.ontime.engine.columns.cover;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.pricing.Subproblem;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.core.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Searches the covers in which the reduced costs of all paths but one sum to less than a limit. This is the first of
 * the two cases in a {@code GapRound}. A <i>near cover</i> is a choice of disjoint paths for all machines but one. This
 * class tries every near cover within the limit, and {@link LastMachine} sequences the remaining jobs, so the last path
 * does not have to be in the list.
 *
 * <p>Paths are chosen in increasing order of reduced cost. If k paths remain to be chosen, the next is therefore the
 * cheapest of k whose sum must stay below the rest of the limit. So its reduced cost is less than that rest divided by
 * k, and paths above this can be skipped. Few paths are that cheap, so the list of candidates at each depth is filled
 * only as far as it is needed.
 */
public final class NearCovers {
    private static final int STEPS_BETWEEN_POLLS = 1 << 14;

    private final ColumnPool pool;
    private final double[] reducedCosts;
    private final LastMachine lastMachine;
    private final WorkBudget budget;
    private final int depths;
    private final int[] demands;
    private final int[] chosen;

    // For each depth: the jobs already placed, the paths that still fit, and the number of those paths.
    private final long[][] placed;
    private final int[][] lists;
    private final int[] counts;
    // For each depth: how far its parent's list has been read, and the reduced cost up to which its list is complete.
    private final int[] cursors;
    private final double[] filledUpTo;

    private int steps;
    private boolean stopped;

    private NearCovers(
            Subproblem subproblem,
            ColumnPool pool,
            double[] reducedCosts,
            int[] all,
            CoverIncumbent incumbent,
            WorkBudget budget) {
        this.pool = pool;
        this.reducedCosts = reducedCosts;
        this.budget = budget;
        lastMachine = new LastMachine(subproblem, pool, incumbent, budget);
        demands = subproblem.demands().clone();
        depths = subproblem.machines() - 1;
        chosen = new int[depths];
        placed = new long[depths + 1][pool.words];
        lists = new int[depths + 1][64];
        counts = new int[depths + 1];
        cursors = new int[depths + 1];
        filledUpTo = new double[depths + 1];
        lists[0] = all;
        counts[0] = all.length;
        filledUpTo[0] = Double.POSITIVE_INFINITY;
    }

    /**
     * Searches for covers below the incumbent's target, and offers each one to the incumbent. The subproblem must have
     * at least two machines.
     *
     * @param columns must include every path whose reduced cost is below the limit. No reduced cost may be negative
     * @param sumLimit the limit on the sum of the reduced costs of a near cover
     * @return whether the search finished
     */
    public static boolean search(
            Subproblem subproblem,
            Columns columns,
            Duals duals,
            double sumLimit,
            CoverIncumbent incumbent,
            WorkBudget budget,
            int threads) {
        Columns sorted = byReducedCost(columns, duals, sumLimit);
        ColumnPool pool = new ColumnPool(sorted, subproblem.demands(), duals.types());
        double[] reducedCosts = new double[sorted.count()];
        Arrays.setAll(reducedCosts, column -> roundedDown(sorted.reducedCost(column, duals)));
        int[] all = new int[reducedCosts.length];
        Arrays.setAll(all, column -> column);
        AtomicInteger next = new AtomicInteger();
        AtomicBoolean isCutShort = new AtomicBoolean();
        Workers.run(budget.run(), threads, worker -> {
            NearCovers search = new NearCovers(subproblem, pool, reducedCosts, all, incumbent, budget);
            for (int first = next.getAndIncrement();
                    search.canChoose(0, first, sumLimit);
                    first = next.getAndIncrement()) {
                search.choose(0, first, sumLimit);
            }
            isCutShort.compareAndSet(false, search.stopped);
        });
        return !isCutShort.get() && !budget.isUsedUp();
    }

    /**
     * Rounds a reduced cost down to its upper 32 bits, which serve as the sort key, so that the paths are sorted
     * exactly by the rounded values. Rounding down can only admit more near covers, so none is lost.
     */
    private static double roundedDown(double reducedCost) {
        return Double.longBitsToDouble(Double.doubleToLongBits(Math.max(0, reducedCost)) >> 32 << 32);
    }

    private static Columns byReducedCost(Columns columns, Duals duals, double below) {
        long[] keys = IntStream.range(0, columns.count())
                .filter(column -> columns.reducedCost(column, duals) < below)
                .mapToLong(column -> Double.doubleToLongBits(roundedDown(columns.reducedCost(column, duals))) | column)
                .sorted()
                .toArray();
        Columns sorted = new Columns();
        for (long key : keys) {
            sorted.add(columns, (int) key);
        }
        return sorted;
    }

    private boolean canChoose(int depth, int index, double sumLimit) {
        return !stopped && index < counts[depth] && reducedCosts[lists[depth][index]] < sumLimit / (depths - depth);
    }

    private void choose(int depth, int index, double sumLimit) {
        if (++steps >= STEPS_BETWEEN_POLLS) {
            stopped = !budget.spend(steps / 24);
            steps = 0;
        }
        int column = lists[depth][index];
        int childDepth = depth + 1;
        chosen[depth] = column;
        System.arraycopy(placed[depth], 0, placed[childDepth], 0, pool.words);
        pool.place(column, demands, placed[childDepth]);
        steps += 8;
        if (childDepth == depths) {
            stopped |= !lastMachine.complete(chosen, demands);
        } else {
            double left = sumLimit - reducedCosts[column];
            counts[childDepth] = 0;
            cursors[childDepth] = index; // a path may repeat if it is empty or its jobs have identical copies
            filledUpTo[childDepth] = 0;
            fill(childDepth, left / (depths - childDepth));
            for (int next = 0; canChoose(childDepth, next, left); next++) {
                choose(childDepth, next, left);
            }
        }
        pool.restoreDemands(column, demands);
    }

    /**
     * Extends a depth's list until it has all paths that fit and whose reduced cost is below the limit. They are taken
     * from the parent's list, which is extended first.
     */
    private void fill(int depth, double limit) {
        if (filledUpTo[depth] >= limit) {
            return;
        }
        filledUpTo[depth] = limit;
        fill(depth - 1, limit);
        int[] parentList = lists[depth - 1];
        int cursor = cursors[depth];
        int count = counts[depth];
        if (lists[depth].length < count + counts[depth - 1] - cursor) {
            lists[depth] = Arrays.copyOf(lists[depth], Math.min(reducedCosts.length, 2 * counts[depth - 1]));
        }
        int[] list = lists[depth];
        long[] taken = placed[depth];
        for (int end = counts[depth - 1]; cursor < end && reducedCosts[parentList[cursor]] < limit; cursor++) {
            list[count] = parentList[cursor];
            count += pool.fits(parentList[cursor], taken) ? 1 : 0;
        }
        steps += cursor - cursors[depth];
        cursors[depth] = cursor;
        counts[depth] = count;
    }
}
