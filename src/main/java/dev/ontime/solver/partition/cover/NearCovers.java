package dev.ontime.solver.partition.cover;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Workers;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.paths.Network;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Tries every choice of paths for all machines but one whose reduced risks sum to less than a budget. The last machine
 * gets the jobs that are left, so its path need not be listed.
 *
 * <p>Paths are chosen by rising reduced risk. With k still to choose, the next can therefore take at most a kth of what is
 * left of the budget. Few do, so each depth's list of fitting paths is only filled as far as it is needed.
 */
public final class NearCovers {
    private static final int STEPS_BETWEEN_POLLS = 1 << 14;

    private final Pool pool;
    private final double[] reduced;
    private final LastMachine last;
    private final Effort effort;
    private final int depths;
    private final int[] demands;
    private final int[] chosen;

    // By depth: the jobs placed, the paths that fit, and how far into the list above and up to what they are sought.
    private final long[][] placed;
    private final int[][] lists;
    private final int[] counts;
    private final int[] cursors;
    private final double[] reached;

    private int steps;
    private boolean stopped;

    private NearCovers(Network network, Pool pool, double[] reduced, int[] all, Incumbent incumbent, Effort effort) {
        this.pool = pool;
        this.reduced = reduced;
        this.effort = effort;
        last = new LastMachine(network, pool, incumbent, effort);
        demands = network.demands().clone();
        depths = network.machines() - 1;
        chosen = new int[depths];
        placed = new long[depths + 1][pool.words];
        lists = new int[depths + 1][64];
        counts = new int[depths + 1];
        cursors = new int[depths + 1];
        reached = new double[depths + 1];
        lists[0] = all;
        counts[0] = all.length;
        reached[0] = Double.POSITIVE_INFINITY;
    }

    /**
     * Tells the incumbent of ever better covers. The network must have two machines or more.
     *
     * @param columns every path whose reduced risk is below the budget, none of which is negative
     * @return whether it looked at everything
     */
    public static boolean search(
            Network network,
            Columns columns,
            double[] prices,
            double budget,
            Incumbent incumbent,
            Effort effort,
            int threads) {
        Columns sorted = byReducedRisk(columns, prices, budget);
        Pool pool = new Pool(sorted, network.demands());
        double[] reduced = new double[sorted.count()];
        Arrays.setAll(reduced, column -> roundedDown(sorted.reducedRisk(column, prices)));
        int[] all = new int[reduced.length];
        Arrays.setAll(all, column -> column);
        AtomicInteger next = new AtomicInteger();
        Workers.run(effort.run(), threads, worker -> {
            NearCovers search = new NearCovers(network, pool, reduced, all, incumbent, effort);
            for (int first = next.getAndIncrement(); search.isOpen(0, first, budget); first = next.getAndIncrement()) {
                search.choose(0, first, budget);
            }
        });
        return !effort.isUsedUp();
    }

    /** To the 20 bits that are sorted by, so that the order is exact. */
    private static double roundedDown(double reducedRisk) {
        return Double.longBitsToDouble(Double.doubleToLongBits(Math.max(0, reducedRisk)) >> 32 << 32);
    }

    private static Columns byReducedRisk(Columns columns, double[] prices, double below) {
        long[] keys = IntStream.range(0, columns.count())
                .filter(column -> columns.reducedRisk(column, prices) < below)
                .mapToLong(column -> Double.doubleToLongBits(roundedDown(columns.reducedRisk(column, prices))) | column)
                .sorted()
                .toArray();
        Columns sorted = new Columns();
        for (long key : keys) {
            sorted.add(columns, (int) key);
        }
        return sorted;
    }

    private boolean isOpen(int depth, int index, double budget) {
        return !stopped && index < counts[depth] && reduced[lists[depth][index]] < budget / (depths - depth);
    }

    private void choose(int depth, int index, double budget) {
        if (++steps >= STEPS_BETWEEN_POLLS) {
            stopped = !effort.spend(steps / 24);
            steps = 0;
        }
        int column = lists[depth][index];
        int below = depth + 1;
        chosen[depth] = column;
        System.arraycopy(placed[depth], 0, placed[below], 0, pool.words);
        pool.place(column, demands, placed[below]);
        steps += 8;
        if (below == depths) {
            stopped |= !last.complete(chosen, demands);
        } else {
            double left = budget - reduced[column];
            counts[below] = 0;
            cursors[below] = index; // twins and idle machines may repeat a path
            reached[below] = 0;
            fill(below, left / (depths - below));
            for (int next = 0; isOpen(below, next, left); next++) {
                choose(below, next, left);
            }
        }
        pool.giveBack(column, demands);
    }

    private void fill(int depth, double limit) {
        if (reached[depth] >= limit) {
            return;
        }
        reached[depth] = limit;
        fill(depth - 1, limit);
        int[] above = lists[depth - 1];
        int cursor = cursors[depth];
        int count = counts[depth];
        if (lists[depth].length < count + counts[depth - 1] - cursor) {
            lists[depth] = Arrays.copyOf(lists[depth], Math.min(reduced.length, 2 * counts[depth - 1]));
        }
        int[] list = lists[depth];
        long[] taken = placed[depth];
        for (int end = counts[depth - 1]; cursor < end && reduced[above[cursor]] < limit; cursor++) {
            list[count] = above[cursor];
            count += pool.fits(above[cursor], taken) ? 1 : 0;
        }
        steps += cursor - cursors[depth];
        cursors[depth] = cursor;
        counts[depth] = count;
    }
}
