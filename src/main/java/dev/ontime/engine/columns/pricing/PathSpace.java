package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.WorkBudget;
import dev.ontime.engine.core.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;

/**
 * The search space of exact pricing: all paths of a subproblem that can be part of a schedule with less risk than a
 * cutoff. The paths are divided by machine type, then into {@link Band}s by standard deviation, and then into
 * {@link PricingCell}s by number of jobs.
 *
 * <p>Each cell carries its lower bound over from one set of duals to the next, so most cells seldom need to be bounded
 * or searched again.
 */
public final class PathSpace {
    private final Subproblem subproblem;
    private final List<Band> bands = new ArrayList<>();
    private final double[] lambdas;
    private final int[] mostJobs;
    private final int threads;
    private Duals lastDuals;
    private double cutoff;

    /**
     * Builds the space without the paths that are too short to be part of a schedule below the cutoff.
     *
     * @param lambdas for each type, an estimate of the risk that one more unit of load adds to a machine in a good
     *     schedule
     */
    public PathSpace(Subproblem subproblem, double cutoff, double[] lambdas, int threads) {
        this(subproblem, cutoff, lambdas, threads, false);
    }

    /**
     * Builds the space, with a choice about short paths.
     *
     * @param keepsShortPaths whether to keep the paths that are so short that the other machines could not hold the
     *     remaining jobs
     */
    public PathSpace(Subproblem subproblem, double cutoff, double[] lambdas, int threads, boolean keepsShortPaths) {
        this.subproblem = subproblem;
        this.cutoff = cutoff;
        this.lambdas = lambdas;
        List<SumBounds> sums =
                subproblem.networks().stream().map(SumBounds::new).toList();
        mostJobs = sums.stream().mapToInt(bounds -> bounds.mostJobs(cutoff)).toArray();
        // In a schedule below the cutoff every machine is below it, which limits the jobs that each can hold.
        int totalCapacity = subproblem.networks().stream()
                .mapToInt(network -> subproblem.machines(network) * mostJobs[network.index()])
                .sum();
        for (Network network : subproblem.networks()) {
            int type = network.index();
            // A machine must take at least the jobs that the other machines together cannot hold.
            int fewestJobs = keepsShortPaths ? 1 : Math.max(1, subproblem.size() - (totalCapacity - mostJobs[type]));
            bands.addAll(Band.covering(network, sums.get(type), fewestJobs, cutoff, lambdas[type]));
        }
        this.threads = Math.max(1, Math.min(threads, bands.size()));
        lastDuals = subproblem.zeroDuals();
    }

    public Subproblem subproblem() {
        return subproblem;
    }

    /** Lowers the cutoff after a better schedule is found, and drops the cells whose least risk now reaches it. */
    public void lowerCutoff(double risk) {
        cutoff = Math.min(cutoff, risk);
        bands.forEach(band -> band.cells.removeIf(cell -> cell.leastRisk >= cutoff));
    }

    public double cutoff() {
        return cutoff;
    }

    /**
     * Calls the task for each cell that may hold a path whose reduced cost is below the limit. Bands are scanned in
     * parallel.
     *
     * @param workPerCell the most work that the search of one cell may take
     */
    void scan(Duals duals, double limit, WorkBudget budget, long workPerCell, BandScan.Task task) {
        carryBoundsOver(duals);
        AtomicInteger next = new AtomicInteger();
        Workers.run(budget.run(), threads, worker -> {
            // Each thread allocates its own search. If they were allocated together they would share cache lines, and
            // this false sharing slows the threads down.
            PrefixDominance dominance = new PrefixDominance(subproblem.size());
            PathSearch search = null;
            for (int index = next.getAndIncrement(); index < bands.size(); index = next.getAndIncrement()) {
                Band band = bands.get(index);
                int type = band.network.index();
                if (search == null || search.network.index() != type) {
                    BackwardLabelling labelling = new BackwardLabelling(band.network, mostJobs[type]);
                    search = new PathSearch(band.network, band.sumBounds, labelling, dominance);
                }
                new BandScan(band, search, lambdas[type], duals, limit, budget).run(workPerCell, task);
            }
        });
    }

    /**
     * For each type, a lower bound on the reduced cost of every path, including the empty one. The duals must be those
     * of the last scan. The bound holds even if that scan was cut short.
     */
    double[] leastReducedCosts(Duals duals) {
        double[] least = new double[duals.types()];
        for (Band band : bands) {
            for (PricingCell cell : band.cells) {
                least[band.network.index()] = Math.min(least[band.network.index()], cell.bound);
            }
        }
        Arrays.setAll(least, type -> least[type] - duals.machine(type));
        return least;
    }

    /**
     * Makes each cell's bound valid for new duals. A path of k jobs pays k duals, so its net cost falls by at most the
     * sum of the k greatest increases in a dual. Its net cost is also at least the cell's least risk minus the k
     * greatest duals. The cell takes the better of these two bounds.
     */
    private void carryBoundsOver(Duals duals) {
        Duals before = lastDuals;
        List<double[]> mostRise = greatestSums(row -> duals.job(row) - before.job(row));
        List<double[]> mostDuals = greatestSums(duals::job);
        for (Band band : bands) {
            int type = band.network.index();
            for (PricingCell cell : band.cells) {
                cell.bound = Math.max(
                        cell.bound - mostRise.get(type)[cell.jobs],
                        cell.leastRisk - mostDuals.get(type)[cell.jobs]);
            }
        }
        lastDuals = duals.copy();
    }

    /**
     * For each type and each k, an upper bound on the sum of a value over any k of the type's jobs. It allows for
     * rounding.
     */
    private List<double[]> greatestSums(IntToDoubleFunction byRow) {
        List<double[]> all = new ArrayList<>();
        for (Network network : subproblem.networks()) {
            double[] values = new double[network.size()];
            Arrays.setAll(values, node -> byRow.applyAsDouble(network.rowOf(node)));
            Arrays.sort(values);
            double[] sums = new double[values.length + 1];
            for (int count = 1; count <= values.length; count++) {
                double value = values[values.length - count];
                sums[count] = sums[count - 1] + value + ErrorBudget.SHORT_SUM * Math.abs(value);
            }
            all.add(sums);
        }
        return all;
    }
}
