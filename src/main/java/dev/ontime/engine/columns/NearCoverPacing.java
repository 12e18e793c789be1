package dev.ontime.engine.columns;

import dev.ontime.engine.core.WorkBudget;

/**
 * Chooses the parameter b of each {@link GapRound}, which is the limit on the sum of the reduced costs of a near cover.
 * It aims for the largest b whose search stays within an allowance of work. No choice can make the proof invalid,
 * because the round counts only searches that finish.
 */
final class NearCoverPacing {
    /** Searches the near covers with b = {@code sumLimit}, and returns whether the search finished. */
    interface Search {
        boolean upTo(double sumLimit, WorkBudget budget);
    }

    /** The work of a search is roughly proportional to b raised to this power. */
    private static final double WORK_EXPONENT = 8;

    private static final double MOST_GROWTH = 1.8;
    /** The allowance of the first search, as a fraction of the previous round's work. */
    private static final double FIRST_WORK_FRACTION = 0.15;

    private static final long LEAST_ALLOWANCE = 20_000;
    /** A search that takes no more than its allowance divided by this is repeated with a larger b. */
    private static final int SPARE_WORK_FACTOR = 8;

    /**
     * The first b to try, as a fraction of the greatest allowed. It is smaller with more machines, since those have
     * more near covers for the same b.
     */
    private double firstFraction;

    /** The last b whose search finished, or 0 if there is none. */
    private double finishedLimit;

    /** The work that this search took. */
    private long finishedWork;

    private int failures;

    NearCoverPacing(int machines) {
        firstFraction = machines < 2 ? 0 : Math.min(1, 4.0 / machines);
    }

    /**
     * Searches with as large a b as the allowance permits. The larger b is relative to the gap, the more enumeration it
     * saves, so the allowance grows with that ratio.
     *
     * @param mostLimit the greatest b to try
     * @param lastWork the work of the previous round
     */
    void spend(double mostLimit, double gap, long lastWork, WorkBudget budget, Search search) {
        double workFraction = finishedLimit > 0
                ? Math.min(2, 3 * finishedLimit / (gap - Math.min(finishedLimit, mostLimit)))
                : FIRST_WORK_FRACTION;
        long allowance = (LEAST_ALLOWANCE + (long) (workFraction * lastWork)) >> Math.min(failures, 8);
        double wanted = nextLimit(mostLimit, allowance);
        boolean anyFinished = false;
        // The exponent is only an estimate, so a search that uses little of its allowance is repeated with a larger b.
        while (wanted > 0 && attempt(wanted, budget.atMost(2 * allowance), search)) {
            failures = 0;
            anyFinished = true;
            if (wanted == mostLimit || finishedWork > allowance / SPARE_WORK_FACTOR) {
                return;
            }
            wanted = nextLimit(mostLimit, allowance);
        }
        if (anyFinished) {
            return;
        }
        failures++;
        firstFraction /= 2;
        double fallback = Math.min(finishedLimit, 0.8 * wanted);
        finishedLimit = 0;
        if (fallback > 0) {
            attempt(fallback, budget.atMost(2 * allowance), search);
        }
    }

    private double nextLimit(double mostLimit, long allowance) {
        double growth = Math.min(MOST_GROWTH, Math.pow(0.6 * allowance / (finishedWork + 1), 1 / WORK_EXPONENT));
        return Math.min(mostLimit, finishedLimit > 0 ? finishedLimit * growth : mostLimit * firstFraction);
    }

    private boolean attempt(double sumLimit, WorkBudget budget, Search search) {
        boolean complete = search.upTo(sumLimit, budget);
        if (complete) {
            finishedLimit = sumLimit;
            finishedWork = budget.spent();
        }
        return complete;
    }
}
