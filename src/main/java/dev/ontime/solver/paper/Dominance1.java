package dev.ontime.solver.paper;

/**
 * Theorem 4: a node is cut off if its bound cannot beat the best schedule known. None of its completions can then, and
 * that schedule is kept, so a tie is cut off too.
 *
 * @param enabled if not, bounds only order the queue
 */
record Dominance1(boolean enabled) {
    /** A node with at least this least risk is cut off; infinite if the rule is off. */
    double cutoff(Incumbent incumbent) {
        return enabled ? incumbent.riskToBeat() : Double.POSITIVE_INFINITY;
    }

    boolean cutsOff(double leastRisk, Incumbent incumbent) {
        return enabled && leastRisk >= incumbent.riskToBeat();
    }
}
