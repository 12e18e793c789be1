package dev.ontime.solver.paper;

/**
 * Theorem 4: a node is pruned if its lower bound on risk is not below the incumbent's risk. None of its completions can
 * then be better than the incumbent. A tie is pruned too, which is safe because the incumbent is kept.
 *
 * @param enabled whether the rule is on. If it is off, bounds are used only to order the queue
 */
record Dominance1(boolean enabled) {
    /** The bound at or above which a node is pruned; infinite if the rule is off. */
    double cutoff(Incumbent incumbent) {
        return enabled ? incumbent.riskToBeat() : Double.POSITIVE_INFINITY;
    }

    boolean cutsOff(double leastRisk, Incumbent incumbent) {
        return enabled && leastRisk >= incumbent.riskToBeat();
    }
}
