package dev.ontime.engine.columns;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.columns.lp.Simplex;
import dev.ontime.engine.core.WorkBudget;
import java.util.Arrays;

/**
 * Stabilised column generation (Lübbecke and Desrosiers, 2005), for any master problem that gives each machine one
 * column. It seeks the duals with the greatest Lagrangian bound, by solving the restricted master and the pricing
 * problem in turn. Only the {@link Pricer} knows what the columns stand for and what they cost.
 *
 * <p>Left alone, the duals of the restricted master swing wildly. So they are confined to a box around the best duals
 * so far, the <i>centre</i> (Marsten, Hogan and Blankenship, 1975), and pricing is done at a weighted mean of the two
 * (Wentges, 1997).
 *
 * <p>The bound does not rest on the simplex. Whatever the duals of the other rows are, the dual of each machine type is
 * set from the pricer's least reduced cost, which leaves no column negative. The dual objective is then a lower bound;
 * see {@link Duals}.
 */
public final class ColumnGeneration {
    /** Solves the pricing problem. */
    public interface Pricer {
        /**
         * Adds columns of negative reduced cost to a list that holds the known ones.
         *
         * @param workPerSearch a limit for each search that the pricer makes. It doubles after a round in which it
         *     seems to have cut a search short
         * @return by type, the least reduced cost of any column: a lower bound if the pricer is exact, and an estimate
         *     if not
         */
        double[] price(Duals duals, WorkBudget budget, long workPerSearch, Columns columns);
    }

    /**
     * The settings of the search. They affect its speed, but never whether its bound is valid.
     *
     * @param firstBox how far each dual may move from the centre at first
     * @param smoothing the weight of the centre in the duals at which pricing is done
     * @param patience the search ends after this many rounds in a row without a better bound
     * @param columnsPerRow when the master has twice this many columns for each row, the worse half is dropped
     */
    public record Tuning(double firstBox, double smoothing, int patience, int columnsPerRow) {}

    private static final long FIRST_WORK_PER_SEARCH = 4000;

    /**
     * An inequality comes from branching, so its dual starts at 0 and has far to go. Its box is this many times as
     * wide.
     */
    private static final double INEQUALITY_BOX = 10;

    private final int[] demands;

    /** By row: 1 if the demand is a minimum, −1 if it is a maximum, and 0 if it must be met exactly. */
    private final int[] signs;

    private final Simplex lp;
    private final Pricer pricer;
    private final double cutoff;
    private final Tuning tuning;

    private Columns columns;
    private Duals centre;
    private double bound = Double.NEGATIVE_INFINITY;
    private double box;
    private double smoothing;
    private long workPerSearch = FIRST_WORK_PER_SEARCH;
    private int stalledRounds;
    private double lastTolerance;

    /**
     * @param demands the right-hand side of each row, with the number of machines of each type last
     * @param columns the known columns, starting with {@link Columns#ofIdleMachines}. This object takes the list over
     * @param cutoff the search ends once the bound reaches this. It is positive, and also sets the scale of the
     *     tolerances
     */
    public ColumnGeneration(
            int[] demands, Duals start, Columns columns, Simplex lp, Pricer pricer, double cutoff, Tuning tuning) {
        this.demands = demands;
        this.columns = columns;
        this.lp = lp;
        this.pricer = pricer;
        this.cutoff = cutoff;
        this.tuning = tuning;
        signs = new int[demands.length];
        centre = start.withoutMachines();
        box = tuning.firstBox;
        smoothing = tuning.smoothing;
    }

    /** Makes a row's demand a minimum or a maximum. The row's dual must start with the matching sign, or at 0. */
    public void makeInequality(int row, boolean atLeast) {
        signs[row] = atLeast ? 1 : -1;
    }

    /** Runs one round, with a tolerance that is a fraction of the master's optimum. */
    public boolean improve(double relativeTolerance, WorkBudget budget) {
        return improve(relativeTolerance, relativeTolerance * 1e-4 * cutoff, budget);
    }

    /**
     * Runs one round, which solves the restricted master and prices once. The first round only prices, at the starting
     * duals.
     *
     * @return false if the work has run out, or the bound has stalled, reached the cutoff, or come within either
     *     tolerance of the optimum of the restricted master
     */
    public boolean improve(double relativeTolerance, double absoluteTolerance, WorkBudget budget) {
        if (bound == Double.NEGATIVE_INFINITY) {
            priceAt(feasible(centre), budget);
            return !budget.isUsedUp();
        }
        solveMaster(budget);
        double masterObjective = lp.duals().objective(demands);
        boolean boxBinds = lp.boxBinds();
        double tolerance = Math.max(relativeTolerance * masterObjective, absoluteTolerance);
        lastTolerance = tolerance;
        if (bound >= cutoff || stalledRounds >= tuning.patience || (!boxBinds && masterObjective - bound < tolerance)) {
            return false;
        }
        int known = columns.count();
        double before = bound;
        double promised = (1 - smoothing) * (masterObjective - bound);
        double gained = priceAt(centre.mixedWith(lp.duals(), smoothing), budget) - before;
        stalledRounds = gained > 0.01 * tolerance ? 0 : stalledRounds + 1;
        boolean foundColumn = hasColumnBelow(-1e-9 * Math.abs(masterObjective), known);
        if (!foundColumn && gained < 0.9 * promised) {
            // Exact pricing either finds a column for the master or gains what was promised, so a search was cut short.
            workPerSearch = Math.min(2 * workPerSearch, Integer.MAX_VALUE);
        }
        // Without a new column the master will repeat its duals, so the next round prices nearer to them.
        smoothing = foundColumn ? tuning.smoothing : Math.max(0, smoothing - 0.3);
        box *= boxBinds && gained > Math.max(0, 0.3 * promised) ? 2 : gained < 0 ? 0.9 : 1;
        // A box much smaller than the tolerance would bind for ever, and gain nothing.
        box = Math.max(box, absoluteTolerance / 8);
        return !budget.isUsedUp();
    }

    /**
     * Whether a column numbered {@code from} or higher has a reduced cost below a limit, at the duals of the master.
     */
    private boolean hasColumnBelow(double limit, int from) {
        for (int column = from; column < columns.count(); column++) {
            if (columns.reducedCost(column, lp.duals()) < limit) {
                return true;
            }
        }
        return false;
    }

    /**
     * Prices, moves the duals of the machine types so that no column is negative, and returns the dual objective then.
     */
    private double priceAt(Duals duals, WorkBudget budget) {
        duals.absorb(pricer.price(duals, budget, workPerSearch, columns));
        double objective = duals.objective(demands);
        if (objective > bound) {
            bound = objective;
            centre = duals;
        }
        return objective;
    }

    /** Moves the centre to duals that the caller has priced itself, even if their objective is lower. */
    public void recentre(Duals priced) {
        double objective = priced.objective(demands);
        stalledRounds = objective < bound - lastTolerance ? 0 : stalledRounds;
        bound = objective;
        centre = priced;
    }

    /** A copy with the duals of the machine types lowered until no known column is negative. */
    private Duals feasible(Duals duals) {
        Duals copy = duals.copy();
        copy.absorb(columns.leastReducedCosts(duals));
        return copy;
    }

    private void solveMaster(WorkBudget budget) {
        if (columns.count() > 2 * tuning.columnsPerRow * demands.length) {
            keepBestColumns(tuning.columnsPerRow);
        }
        for (int row = 0; row < centre.jobRows(); row++) {
            double reach = signs[row] == 0 ? box : INEQUALITY_BOX * box;
            double lowest = centre.job(row) - reach;
            double highest = centre.job(row) + reach;
            lp.confine(
                    row,
                    signs[row] > 0 ? Math.max(0, lowest) : lowest,
                    signs[row] < 0 ? Math.min(0, highest) : highest);
        }
        lp.solve(columns, demands, feasible(centre), bound + 1e6 * cutoff + 2 * Math.abs(bound), budget);
    }

    /**
     * Keeps the basis and the columns of least reduced cost, about this many for each row. Pricing can find the rest
     * again.
     */
    public void keepBestColumns(int perRow) {
        double[] reduced = new double[columns.count()];
        Arrays.setAll(
                reduced,
                column -> Math.min(columns.reducedCost(column, centre), columns.reducedCost(column, lp.duals())));
        for (int position = 0; position < demands.length; position++) {
            if (lp.column(position) >= 0) {
                reduced[lp.column(position)] = Double.NEGATIVE_INFINITY;
            }
        }
        double limit = Arrays.stream(reduced)
                .sorted()
                .skip((long) perRow * demands.length)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
        Columns kept = new Columns();
        int[] numbers = new int[reduced.length];
        for (int column = 0; column < reduced.length; column++) {
            boolean keeps = column < centre.types() || !(reduced[column] > limit);
            numbers[column] = keeps ? kept.count() : -1;
            if (keeps) {
                kept.add(columns, column);
            }
        }
        columns = kept;
        lp.renumber(numbers);
    }

    /** The dual objective at the centre. It is a lower bound only if the pricer is exact. */
    public double objective() {
        return bound;
    }

    /** The best duals so far, at which the pricer found no column negative. The result is not a copy. */
    public Duals centre() {
        return centre;
    }

    /** The columns of the restricted master. The result is not a copy, and a later round may replace it. */
    public Columns columns() {
        return columns;
    }

    /** The last solution of the restricted master, whose columns are numbered as in {@link #columns}. */
    public Simplex program() {
        return lp;
    }
}
