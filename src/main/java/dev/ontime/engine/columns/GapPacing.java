package dev.ontime.engine.columns;

/**
 * Chooses the gap of each round of a {@link GapCloser}, and predicts the round's work. These choices affect only speed.
 * In every method, {@code closingGap} is the gap at which a round would complete the proof.
 */
final class GapPacing {
    private static final double GROWTH = 1.25;
    private static final double GROWTH_WHILE_SMALL = 1.8;
    private static final double LEAST_GROWTH = 1.04;

    /** The work of a round is roughly proportional to its gap raised to this power. */
    private static final double WORK_EXPONENT = 5.5;

    /** Two more rounds fit only if the remaining work is at least this many times that of the next round. */
    private static final double WORK_FOR_TWO_ROUNDS = 2.8;

    /** A final round is planned to take this share of the remaining work, which leaves a margin for error. */
    private static final double PLANNED_SHARE = 0.8;

    private double gap;

    /**
     * The gap of the previous round. It is 0 while rounds are small, because their work does not follow the power law.
     */
    private double lastGap;

    private long lastWork;

    GapPacing(double firstGap) {
        gap = firstGap;
    }

    /** Whether the next round should use the closing gap. It does if its own gap would fall only just short of that. */
    boolean isLast(double closingGap) {
        return gap * Math.sqrt(GROWTH) >= closingGap;
    }

    /** The next round's gap, unless that round {@linkplain #isLast is the last}. */
    double next() {
        return gap;
    }

    long lastWork() {
        return lastWork;
    }

    long nextWork(double closingGap) {
        return lastGap == 0
                ? lastWork
                : (long) (lastWork * Math.pow((isLast(closingGap) ? closingGap : gap) / lastGap, WORK_EXPONENT));
    }

    /**
     * Adapts the next gap to the remaining work. A round reuses almost nothing from the one before, so if only one more
     * round fits, it gets the largest gap that the work allows.
     *
     * @return false if that gap would be hardly larger than the previous one
     */
    boolean fitInto(long work, double closingGap) {
        if (lastGap == 0 || nextWork(closingGap) * (isLast(closingGap) ? 1 : WORK_FOR_TWO_ROUNDS) <= work) {
            return true;
        }
        double growth = Math.pow(PLANNED_SHARE * work / lastWork, 1 / WORK_EXPONENT);
        if (growth < LEAST_GROWTH) {
            return false;
        }
        gap = lastGap * growth;
        return true;
    }

    /** Records a completed round, and increases the gap for the next. */
    void record(long work, boolean wasSmall) {
        lastWork = work;
        lastGap = wasSmall ? 0 : gap;
        gap *= wasSmall ? GROWTH_WHILE_SMALL : GROWTH;
    }
}
