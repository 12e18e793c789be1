package dev.ontime.solver.paper;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.Proofs;
import dev.ontime.solver.Run;

/**
 * Tracks the best schedule found so far, whose service level the paper calls the overall lower bound, and reports the
 * search's proven bound to the run.
 */
final class Incumbent {
    /**
     * The cutoff is the incumbent's risk times this factor. A risk from the table that is closer than that may really
     * be a tie, and a proof does not need to tell the two apart.
     */
    private static final double TIE_FACTOR = 1 - 2 * ErrorBudget.TABLE;

    /** While the search runs, its bound is announced only when it has risen by this factor. */
    private static final double MIN_RISE_TO_ANNOUNCE = 1.001;

    private final Run run;
    private final boolean sound;
    private double riskToBeat;
    private double leastLeafRisk = Double.POSITIVE_INFINITY;
    private double announcedBound;

    Incumbent(Run run, boolean sound) {
        this.run = run;
        this.sound = sound;
        riskToBeat = run.bestRisk() * TIE_FACTOR;
    }

    double riskToBeat() {
        return riskToBeat;
    }

    /** Offers a complete schedule to the run if its risk is below the cutoff. */
    void consider(PartialSchedule leaf) {
        double risk = leaf.risk();
        if (risk < riskToBeat) {
            // Because of rounding, the evaluator may score this schedule worse than one that it dominated. So a
            // claimed bound must not exceed the risk that we computed for it.
            leastLeafRisk = Math.min(leastLeafRisk, risk);
            run.offer(leaf.toSchedule());
            riskToBeat = run.bestRisk() * TIE_FACTOR;
        }
    }

    /** Calls {@link #claim} if the bound has risen noticeably since the last claim. */
    void announce(double leastOpenRisk) {
        if (leastOpenRisk > announcedBound * MIN_RISE_TO_ANNOUNCE) {
            claim(leastOpenRisk);
        }
    }

    /**
     * Claims a lower bound, unless the rules in use are unsound. Every schedule either completes an open node, or is no
     * better than one that does, or is no better than the incumbent. So the lesser of the open nodes' bound and the
     * incumbent's risk holds for all schedules.
     */
    void claim(double leastOpenRisk) {
        announcedBound = leastOpenRisk;
        if (sound) {
            Proofs.claim(run, Math.min(leastOpenRisk, Math.min(leastLeafRisk, riskToBeat)));
        }
    }
}
