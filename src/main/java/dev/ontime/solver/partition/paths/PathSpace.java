package dev.ontime.solver.partition.paths;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.internal.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * All paths of a network that can be part of a schedule with less risk than a cutoff, split into cells. It remembers
 * each cell's bound from one set of prices to the next, so that most cells are seldom looked at.
 */
public final class PathSpace {
    private final Network network;
    private final List<Band> bands;
    private final double lambda;
    private final Extremes extremes;
    private final int mostJobs;
    private final int threads;
    private final double[] lastPrices;
    private double cutoff;

    /** @param lambda about how much risk a unit of load adds to a machine of a good schedule */
    public PathSpace(Network network, double cutoff, double lambda, int threads) {
        this.network = network;
        this.cutoff = cutoff;
        this.lambda = lambda;
        extremes = new Extremes(network);
        bands = Band.covering(network, extremes, cutoff, lambda);
        mostJobs = extremes.mostJobs(cutoff);
        this.threads = Math.max(1, Math.min(threads, bands.size()));
        lastPrices = new double[network.rows()];
    }

    public Network network() {
        return network;
    }

    /** Leaves out more paths, now that there is a better schedule. */
    public void lowerCutoff(double risk) {
        cutoff = Math.min(cutoff, risk);
        bands.forEach(band -> band.cells.removeIf(cell -> cell.leastRisk >= cutoff));
    }

    public double cutoff() {
        return cutoff;
    }

    /**
     * Hands over each cell that may hold a path whose reduced risk is below a limit.
     *
     * @param effortPerCell the most that a cell's search may spend
     */
    void sweep(double[] prices, double limit, Effort effort, long effortPerCell, Sweep.Task task) {
        moveTo(prices);
        double threshold = prices[network.rows()] + limit;
        AtomicInteger next = new AtomicInteger();
        Workers.run(effort.run(), threads, worker -> {
            // Each thread makes its own: kept side by side, two searches share cache lines, and both slow down.
            PathSearch search = new PathSearch(network, extremes, new Completions(network, mostJobs));
            Sweep sweep = new Sweep(network, search, lambda, prices, threshold, effort);
            for (int index = next.getAndIncrement(); index < bands.size(); index = next.getAndIncrement()) {
                sweep.visit(bands.get(index), effortPerCell, task);
            }
        });
    }

    /** No path has less reduced risk at the prices of the last sweep, however that ended. */
    double leastReducedRisk(double[] prices) {
        double least = 0;
        for (Band band : bands) {
            for (Cell cell : band.cells) {
                least = Math.min(least, cell.bound);
            }
        }
        return least - prices[network.rows()];
    }

    /** A path of k jobs gains at most the k greatest rises in price, and has at least its cell's least risk. */
    private void moveTo(double[] prices) {
        int size = network.size();
        double[] rises = new double[size];
        double[] levels = new double[size];
        Arrays.setAll(rises, node -> prices[network.rowOf(node)] - lastPrices[network.rowOf(node)]);
        Arrays.setAll(levels, node -> prices[network.rowOf(node)]);
        double[] mostRise = greatestSums(rises);
        double[] mostPrice = greatestSums(levels);
        for (Band band : bands) {
            for (Cell cell : band.cells) {
                cell.bound = Math.max(cell.bound - mostRise[cell.jobs], cell.leastRisk - mostPrice[cell.jobs]);
            }
        }
        System.arraycopy(prices, 0, lastPrices, 0, lastPrices.length);
    }

    /** By k: no less than the sum of any k values, rounding included. */
    private static double[] greatestSums(double[] values) {
        Arrays.sort(values);
        double[] sums = new double[values.length + 1];
        for (int count = 1; count <= values.length; count++) {
            double value = values[values.length - count];
            sums[count] = sums[count - 1] + value + 1e-13 * Math.abs(value);
        }
        return sums;
    }
}
