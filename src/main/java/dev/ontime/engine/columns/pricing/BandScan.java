package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.columns.lp.Duals;
import dev.ontime.engine.core.WorkBudget;

/**
 * Scans the cells of one band at fixed duals, on one thread. Unless the work runs out, each cell is either ruled out
 * because its lower bound reaches the threshold, or passed to a search. So no path with a net cost below the threshold
 * is missed. {@link CellPacing} decides how much work goes into each bound.
 */
final class BandScan {
    /** The search to run on a cell that may hold a path below the threshold. Several threads call it at once. */
    interface Task {
        /**
         * Searches a cell, and returns false if the work ran out. It may then be called again for the same cell.
         *
         * @param threshold only paths whose net cost (risk minus job duals) is below this are wanted
         */
        boolean search(PricingCell cell, PathSearch search, double threshold);
    }

    private final Band band;
    private final PathSearch search;
    private final SubgradientAscent ascent;
    private final Duals duals;
    private final double threshold;
    private final WorkBudget budget;

    /**
     * Prepares the scan.
     *
     * @param lambdaGuess an estimate of the slope λ of a good plane
     * @param limit only paths whose reduced cost is below this are wanted
     */
    BandScan(Band band, PathSearch search, double lambdaGuess, Duals duals, double limit, WorkBudget budget) {
        this.band = band;
        this.search = search;
        this.duals = duals;
        this.budget = budget;
        threshold = duals.machine(band.network.index()) + limit;
        ascent = new SubgradientAscent(band.network, band, search.labelling, lambdaGuess, duals, threshold, budget);
    }

    /**
     * Visits the cells in decreasing order of their number of jobs, because the labels computed for one cell also bound
     * the cells with fewer jobs.
     */
    void run(long workPerCell, Task task) {
        for (PricingCell cell : band.cells) {
            if (isRuledOut(cell) || budget.isUsedUp()) {
                continue;
            }
            cell.pacing.beginScan((long) cell.jobs * band.network.size());
            if (!searchOnReusedLabels(cell, workPerCell, task)) {
                raiseBound(cell);
                if (!isRuledOut(cell)) {
                    search(cell, workPerCell, task);
                }
            }
        }
    }

    /** The comparison is written so that a bound of NaN rules nothing out. */
    private boolean isRuledOut(PricingCell cell) {
        return cell.bound >= threshold;
    }

    /**
     * Tries to search a cell with the labels that were computed for a cell with more jobs, which saves a labelling
     * pass. Those labels are valid here too, because the band and the duals are the same. Returns whether the search
     * was tried and finished.
     */
    private boolean searchOnReusedLabels(PricingCell cell, long workPerCell, Task task) {
        long work = search.labelling.jobsLabelled >= cell.jobs ? cell.pacing.workOnReusedLabels() : 0;
        if (work == 0) {
            return false;
        }
        boolean finished = search(cell, Math.min(workPerCell, work), task);
        if (!finished) {
            cell.pacing.recordReuseFailed();
        }
        return finished;
    }

    private void raiseBound(PricingCell cell) {
        ascent.raise(cell);
        if (cell.bound < threshold && (cell.pacing.wantsMultipliers() || cell.multipliers.length > 0)) {
            ascent.adjustMultipliers(cell, cell.pacing.multiplierSteps());
            ascent.raise(cell);
        }
    }

    private boolean search(PricingCell cell, long work, Task task) {
        WorkBudget allowed = budget.atMost(work);
        search.prepare(band, cell, duals, allowed);
        boolean finished = task.search(cell, search, threshold);
        search.poll();
        cell.pacing.recordSearch(allowed.spent());
        return finished;
    }
}
