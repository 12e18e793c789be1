package dev.ontime.solver.partition.paths;

import dev.ontime.solver.internal.Effort;

/**
 * One thread's pass over bands at fixed prices. A cell is ruled out by its bound, or searched. A better bound makes the
 * search shorter, so each cell gets about as much work on its bound as its last search took.
 */
final class Sweep {
    /** What to do with a cell that may hold a path below the threshold. It is called on several threads. */
    interface Task {
        /** Returns false if the search ran out of effort. It may then be called again for the same cell. */
        boolean search(Cell cell, PathSearch search);
    }

    /** In passes of the recursion: how long a search on a neighbour's plane may take, and what calls for tolls. */
    private static final int BORROWED_PASSES = 2;

    private static final int TOLL_PASSES = 8;
    private static final int MOST_TOLL_STEPS = 200;
    private static final int SWEEPS_OF_DISTRUST = 3;

    private final Network network;
    private final Completions completions;
    private final PathSearch search;
    private final double guess;
    private final double[] prices;
    private final double threshold;
    private final Effort effort;

    Sweep(Network network, PathSearch search, double guess, double[] prices, double threshold, Effort effort) {
        this.network = network;
        this.search = search;
        this.guess = guess;
        this.prices = prices;
        this.threshold = threshold;
        this.effort = effort;
        completions = search.completions;
    }

    /** Goes from the most jobs to the fewest, so that each cell can use the completions of the one before. */
    void visit(Band band, long effortPerCell, Task task) {
        Climb climb = new Climb(network, band, completions, guess, prices, threshold, effort);
        for (Cell cell : band.cells) {
            if (cell.bound >= threshold || effort.isUsedUp()) {
                continue;
            }
            long pass = Math.max(cell.passWork, (long) cell.jobs * network.size());
            if (completions.longest >= cell.jobs && --cell.distrust < 0 && cell.searchWork < BORROWED_PASSES * pass) {
                if (search(band, cell, Math.min(effortPerCell, BORROWED_PASSES * pass), task)) {
                    continue;
                }
                cell.distrust = SWEEPS_OF_DISTRUST;
            }
            climb.raise(cell);
            if (cell.bound < threshold && (cell.searchWork > TOLL_PASSES * pass || cell.tolls.length > 0)) {
                climb.adjustTolls(cell, (int) Math.min(MOST_TOLL_STEPS, 2 + cell.searchWork / pass / 2));
                climb.raise(cell);
            }
            // Negated, so that a bound that is NaN rules nothing out.
            if (!(cell.bound >= threshold)) {
                search(band, cell, effortPerCell, task);
            }
        }
    }

    private boolean search(Band band, Cell cell, long allowance, Task task) {
        Effort allowed = effort.atMost(allowance);
        search.aimAt(band, cell, prices, allowed);
        boolean complete = task.search(cell, search);
        search.poll();
        cell.searchWork = allowed.spent();
        return complete;
    }
}
