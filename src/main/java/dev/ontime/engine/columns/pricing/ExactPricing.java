package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Columns;
import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;

/**
 * Solves the pricing problem exactly: it finds paths of negative reduced cost, and gives a lower bound on the reduced
 * cost of all paths.
 *
 * <p>Every cell of the {@link PathSpace} has a valid lower bound at all times, and a search only raises that bound. So
 * if the work runs out, the result is weaker but still valid.
 */
public final class ExactPricing {
    /**
     * A cell contributes its best path for each first job, because those differ enough to be useful columns. After this
     * many, it contributes only paths that beat all earlier ones.
     */
    private static final int COLUMNS_PER_CELL = 6;

    private ExactPricing() {}

    /**
     * Adds some paths of negative reduced cost to {@code found}.
     *
     * @param workPerCell the most work for the search of one cell. If a search needs more, the labels supply the bound
     *     for the part that was not searched
     * @return for each type, a lower bound on the reduced cost of every path in the space, including the empty path
     */
    public static double[] price(PathSpace space, Duals duals, WorkBudget budget, long workPerCell, Columns found) {
        space.scan(duals, 0, budget, workPerCell, (cell, search, threshold) -> price(cell, search, threshold, found));
        return space.leastReducedCosts(duals);
    }

    private static boolean price(PricingCell cell, PathSearch search, double threshold, Columns found) {
        Cheapest cheapest = new Cheapest(cell.jobs);
        double least = threshold;
        boolean complete = true;
        int starts = search.listFirstJobs(threshold);
        for (int start = 0, kept = 0; start < starts && complete; start++) {
            double below = kept < COLUMNS_PER_CELL ? threshold : least;
            if (search.boundOfFirstJob(start) >= below) {
                break;
            }
            cheapest.netCost = below;
            complete = search.searchFrom(start, below, cheapest);
            if (cheapest.netCost < below) {
                kept++;
                least = Math.min(least, cheapest.netCost);
                synchronized (found) {
                    found.add(search.network.index(), cheapest.rows, cell.jobs, cheapest.risk);
                }
            }
            if (!complete) {
                // First jobs are sorted by their bounds, so this bound also holds for all that were not searched.
                least = Math.min(least, search.boundOfFirstJob(start));
            }
        }
        cell.bound = Math.max(cell.bound, least);
        return complete;
    }

    /** Keeps the path of least net cost, and lowers the search's threshold to that cost. */
    private static final class Cheapest implements PathSearch.Visitor {
        private final int[] rows;
        private double risk;
        private double netCost;

        Cheapest(int length) {
            rows = new int[length];
        }

        @Override
        public double visit(int[] path, int length, double pathRisk, double pathNetCost) {
            System.arraycopy(path, 0, rows, 0, length);
            risk = pathRisk;
            netCost = pathNetCost;
            return netCost;
        }
    }
}
