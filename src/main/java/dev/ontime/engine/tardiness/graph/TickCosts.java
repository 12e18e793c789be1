package dev.ontime.engine.tardiness.graph;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.tardiness.EndBounds;
import dev.ontime.engine.tardiness.JobCosts;
import dev.ontime.model.Pace;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;

/**
 * Lower bounds on the cost of each job at each tick of a grid. With certain times that is the cost at the tick's load. Otherwise
 * the variance is not part of the state, so we bound it for each tick by fractional knapsacks: a path that ends there must have
 * enough jobs to fill the ticks, and cannot have more than fit.
 */
final class TickCosts {

    private final TimeGrid grid;
    private final JobCosts costs;
    private final EndBounds end;
    private final Pace pace;

    // By tick: bounds on the sums of the means and the variances of a path's jobs.
    private final double[] leastProcessing;
    private final double[] leastVariance;
    private final double[] mostProcessing;
    private final double[] mostVariance;

    TickCosts(TimeGrid grid, JobCosts costs) {
        this.grid = grid;
        this.costs = costs.copy();
        MachineType type = grid.type;
        end = new EndBounds(type);
        pace = type.instance().pace();
        int[] longest = new int[type.jobs()];
        int[] shortest = new int[type.jobs()];
        for (int job : grid.jobs) {
            shortest[job] = grid.firstEnds[job];
            longest[job] = grid.firstEnds[job] < TimeGrid.FORBIDDEN ? grid.firstEnds[job] : 1;
            for (int[] from : grid.setups) {
                int step = from[grid.familyOf[job]] + grid.lengths[job];
                shortest[job] = Math.min(shortest[job], step);
                longest[job] = step < TimeGrid.FORBIDDEN ? Math.max(longest[job], step) : longest[job];
            }
        }
        leastProcessing = knapsack(longest, type::mean, false);
        leastVariance = knapsack(longest, type::variance, false);
        mostProcessing = knapsack(shortest, type::mean, true);
        mostVariance = knapsack(shortest, type::variance, true);
    }

    /** For each tick, the least sum of values of jobs that fill it, which is infinite if they cannot; or the most that fit in it. */
    private double[] knapsack(int[] sizes, IntToDoubleFunction value, boolean isMost) {
        int[] order = Arrays.stream(grid.jobs)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> (isMost ? -1 : 1) * value.applyAsDouble(job) / sizes[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] sums = new double[grid.tail() + 1];
        double taken = 0;
        long filled = 0;
        int next = 0;
        for (int tick = 0; tick < sums.length; tick++) {
            while (next < order.length && (filled + sizes[order[next]] <= tick || (isMost && tick == grid.tail()))) {
                filled += sizes[order[next]];
                taken += value.applyAsDouble(order[next++]);
            }
            if (next < order.length) {
                sums[tick] = taken + value.applyAsDouble(order[next]) * (tick - filled) / sizes[order[next]];
            } else {
                sums[tick] = isMost || filled >= tick ? taken : Double.POSITIVE_INFINITY;
            }
        }
        return sums;
    }

    /** Infinite if no real path ends at this tick. */
    synchronized double of(int job, int tick) {
        if (leastProcessing[tick] == Double.POSITIVE_INFINITY) {
            return Double.POSITIVE_INFINITY;
        }
        double load = grid.leastLoad(tick);
        if (costs.isCertain()) {
            return costs.at(job, load, 0, 0, 0);
        }
        double least = pace.varianceOf(
                Math.max(leastProcessing[tick], grid.type.mean(job)),
                Math.max(leastVariance[tick], grid.type.variance(job)));
        return costs.at(job, end.set(load, least, pace.varianceOf(mostProcessing[tick], mostVariance[tick])));
    }

    boolean isCertain() {
        return costs.isCertain();
    }

    int callsPerUnitOfWork() {
        return Math.max(1, costs.callsPerUnitOfWork() / 2);
    }
}
