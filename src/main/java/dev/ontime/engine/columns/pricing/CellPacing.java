package dev.ontime.engine.columns.pricing;

/**
 * Divides the work on one cell between bounding and searching. A tighter bound shortens the search, so a cell gets
 * about as much work for its bound as its last search took. These decisions affect only how long a scan takes, and
 * cannot make a bound invalid.
 */
final class CellPacing {
    /** A search that reuses another cell's labels may take as much work as this many labelling passes. */
    private static final int PASSES_ON_REUSED_LABELS = 2;

    /** A cell gets Lagrange multipliers once its search takes more work than this many labelling passes. */
    private static final int PASSES_BEFORE_MULTIPLIERS = 8;

    private static final int MOST_MULTIPLIER_STEPS = 200;
    /** After a search on reused labels fails to finish, this many chances to try again are skipped. */
    private static final int SCANS_BETWEEN_ATTEMPTS = 3;

    private long lastSearchWork;
    private long lastPassWork;

    /** The expected work of a labelling pass, as estimated when the current scan reached the cell. */
    private long expectedPassWork;

    private int scansToWait;

    /** Starts a scan of the cell. The number of states to label serves as the lowest estimate of a pass's work. */
    void beginScan(long states) {
        expectedPassWork = Math.max(lastPassWork, states);
    }

    void recordPass(long work) {
        lastPassWork = work;
    }

    void recordSearch(long work) {
        lastSearchWork = work;
    }

    /** The work to allow for a search on the labels of a cell with more jobs, or 0 if that is not worth trying. */
    long workOnReusedLabels() {
        return --scansToWait < 0 && lastSearchWork < PASSES_ON_REUSED_LABELS * expectedPassWork
                ? PASSES_ON_REUSED_LABELS * expectedPassWork
                : 0;
    }

    void recordReuseFailed() {
        scansToWait = SCANS_BETWEEN_ATTEMPTS;
    }

    boolean wantsMultipliers() {
        return lastSearchWork > PASSES_BEFORE_MULTIPLIERS * expectedPassWork;
    }

    int multiplierSteps() {
        return (int) Math.min(MOST_MULTIPLIER_STEPS, 2 + lastSearchWork / expectedPassWork / 2);
    }
}
