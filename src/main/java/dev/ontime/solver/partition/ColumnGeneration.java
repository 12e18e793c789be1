package dev.ontime.solver.partition;

import dev.ontime.solver.internal.Effort;
import dev.ontime.solver.partition.lp.Candidates;
import dev.ontime.solver.partition.lp.Columns;
import dev.ontime.solver.partition.lp.DualSimplex;
import dev.ontime.solver.partition.lp.Prices;
import dev.ontime.solver.partition.paths.PathSpace;
import dev.ontime.solver.partition.paths.Pricing;
import java.util.Arrays;

/**
 * Seeks the prices that are worth most, by turns solving the linear program over the paths met so far and pricing all.
 * Left alone the program's prices swing wildly. So they are kept in a box around the best so far, and only a step towards
 * them is tried.
 */
final class ColumnGeneration {
    private static final double SMOOTHING = 0.7;
    private static final double FIRST_BOX = 0.3;
    private static final int KEPT_PER_ROW = 15;
    private static final long FIRST_EFFORT_PER_CELL = 4000;

    /** So many rounds without a better bound mean that rounding has the last word. */
    private static final int PATIENCE = 40;

    private final PathSpace space;
    private final int[] demands;
    private final int machineRow;
    private final Candidates candidates = new Candidates();
    private final DualSimplex lp;
    private Columns columns;
    private double[] best;
    private double bound = Double.NEGATIVE_INFINITY;
    private double estimate;
    private double box;
    private double smoothing = SMOOTHING;
    private long effortPerCell = FIRST_EFFORT_PER_CELL;
    private int idleRounds;

    /** Takes over a list of known paths, with the empty one first. */
    ColumnGeneration(PathSpace space, double[] prices, Columns known) {
        this.space = space;
        demands = space.network().demands();
        machineRow = demands.length - 1;
        lp = new DualSimplex(demands.length);
        best = prices;
        columns = known;
        estimate = space.cutoff();
        box = FIRST_BOX * estimate / space.network().size();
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
        double enough = tolerance * Math.max(estimate, 1e-4 * space.cutoff());
        if (bound >= space.cutoff() || idleRounds >= PATIENCE || (!heldBack && estimate - bound < enough)) {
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
        smoothing = refuted ? SMOOTHING : Math.max(0, smoothing - 0.3);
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
        double least = Pricing.price(space, prices, effort, effortPerCell, columns);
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
        double least = 0;
        for (int column = 0; column < columns.count(); column++) {
            least = Math.min(least, columns.reducedRisk(column, prices));
        }
        double[] copy = prices.clone();
        copy[machineRow] += least;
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
        lp.solve(candidates, demands, bound + 1e6 * space.cutoff() + 2 * Math.abs(bound), effort);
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

    /** No schedule below the space's cutoff has less risk. */
    double bound() {
        return bound;
    }

    /** The prices whose worth is the bound. No path of the space is negative at them. */
    double[] prices() {
        return best;
    }

    Columns columns() {
        return columns;
    }

    /** The last solution of the linear program. Its paths are numbered as in {@link #columns}. */
    DualSimplex program() {
        return lp;
    }
}
