package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.lp.Candidates;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.lp.DualSimplex;
import dev.ontime.solver.partition.lp.Prices;
import dev.ontime.solver.partition.paths.Network;
import java.util.Arrays;

/**
 * Seeks the prices that are worth most, by turns solving the linear program over the paths met so far and pricing all.
 * Left alone the program's prices swing wildly. So they are kept in a box around the best so far, and only a step towards
 * them is tried.
 */
final class ColumnGeneration {
    /** Looks for paths of negative reduced risk. */
    interface Pricer {
        /** Adds some to a list, and returns the least reduced risk of any path, as far as it can tell. */
        double price(double[] prices, Effort effort, long effortPerCell, Columns found);
    }

    private static final int KEPT_PER_ROW = 15;
    private static final long FIRST_EFFORT_PER_CELL = 4000;

    /** So many rounds without a better bound mean that rounding has the last word. */
    private static final int PATIENCE = 40;

    private final Network network;
    private final Pricer pricer;
    private final double cutoff;
    private final int[] demands;
    private final int machineRow;
    private final Candidates candidates = new Candidates();
    private final DualSimplex lp;
    private Columns columns;
    private double[] best;
    private double bound = Double.NEGATIVE_INFINITY;
    private double estimate;
    private double box;
    private final double fullSmoothing;
    private double smoothing;
    private long effortPerCell = FIRST_EFFORT_PER_CELL;
    private int idleRounds;

    /**
     * Takes over a market's list of paths.
     *
     * @param cutoff a bound beyond this is not worth seeking
     * @param firstBox how far a price is expected to move
     * @param smoothing the weight of the best prices so far in those that are tried
     */
    ColumnGeneration(Market start, Pricer pricer, double cutoff, double firstBox, double smoothing) {
        fullSmoothing = smoothing;
        this.smoothing = smoothing;
        network = start.network;
        this.pricer = pricer;
        this.cutoff = cutoff;
        demands = network.demands();
        machineRow = demands.length - 1;
        lp = new DualSimplex(demands.length);
        best = start.prices.clone();
        columns = start.paths;
        estimate = cutoff;
        box = firstBox;
    }

    /**
     * Does one round.
     *
     * @param tolerance the share of the bound that is not worth seeking
     * @return whether another is worth doing
     */
    boolean improve(double tolerance, Effort effort) {
        if (bound == Double.NEGATIVE_INFINITY) {
            best[machineRow] = 0;
            tryPrices(feasible(best), effort);
            return !effort.isUsedUp();
        }
        solveProgram(effort);
        double[] wanted = lp.prices();
        estimate = Prices.worth(wanted, demands);
        boolean heldBack = lp.heldBack() > 1e-6;
        double enough = tolerance * Math.max(estimate, 1e-4 * cutoff);
        if (bound >= cutoff || idleRounds >= PATIENCE || (!heldBack && estimate - bound < enough)) {
            return false;
        }
        double[] trial = new double[wanted.length];
        Arrays.setAll(trial, row -> smoothing * best[row] + (1 - smoothing) * wanted[row]);
        int known = columns.count();
        double before = bound;
        double promised = (1 - smoothing) * (estimate - bound);
        double gained = tryPrices(trial, effort) - before;
        idleRounds = gained > 0.01 * enough ? 0 : idleRounds + 1;
        boolean refuted = refutes(known, wanted);
        if (!refuted && gained < 0.9 * promised) {
            effortPerCell = Math.min(2 * effortPerCell, Integer.MAX_VALUE); // some search was cut short
        }
        smoothing = refuted ? fullSmoothing : Math.max(0, smoothing - 0.3);
        box *= heldBack && gained > 0.3 * promised ? 2 : gained < 0 ? 0.9 : 1;
        return !effort.isUsedUp();
    }

    /** Whether any path from this one on has a negative reduced risk. */
    private boolean refutes(int from, double[] prices) {
        for (int column = from; column < columns.count(); column++) {
            if (columns.reducedRisk(column, prices) < -1e-9 * Math.abs(estimate)) {
                return true;
            }
        }
        return false;
    }

    /** Lowers the price of a machine until no path at all is negative, and returns the worth. */
    private double tryPrices(double[] prices, Effort effort) {
        double least = pricer.price(prices, effort, effortPerCell, columns);
        prices[machineRow] += least;
        double worth = Prices.worth(prices, demands);
        if (worth > bound) {
            bound = worth;
            best = prices;
        }
        return worth;
    }

    /** A copy with the price of a machine lowered until no known path is negative. */
    private double[] feasible(double[] prices) {
        double[] copy = prices.clone();
        copy[machineRow] += columns.leastReducedRisk(prices);
        return copy;
    }

    private void solveProgram(Effort effort) {
        forgetDearPaths();
        candidates.clear();
        for (int column = 0; column < columns.count(); column++) {
            candidates.add(columns, column);
        }
        lp.startFrom(feasible(best));
        for (int row = 0; row < machineRow; row++) {
            lp.confine(row, box);
        }
        lp.solve(candidates, demands, bound + 1e6 * cutoff + 2 * Math.abs(bound), effort);
    }

    private void forgetDearPaths() {
        int most = KEPT_PER_ROW * demands.length;
        if (columns.count() > 2 * most) {
            double[] reduced = new double[columns.count()];
            Arrays.setAll(
                    reduced,
                    column -> Math.min(columns.reducedRisk(column, best), columns.reducedRisk(column, lp.prices())));
            double limit =
                    Arrays.stream(reduced).sorted().skip(most).findFirst().orElseThrow();
            Columns kept = new Columns();
            for (int column = 0; column < reduced.length; column++) {
                if (column == 0 || reduced[column] <= limit) {
                    kept.add(columns, column);
                }
            }
            columns = kept;
        }
    }

    /** The best prices' worth. It is a bound only if the pricer misses no path. */
    double worth() {
        return bound;
    }

    /** The best prices, at which the pricer found no path negative, and the paths met. */
    Market market() {
        return new Market(network, best, columns);
    }

    /** The last solution of the linear program. Its paths are numbered as in {@link #market}. */
    DualSimplex program() {
        return lp;
    }
}
