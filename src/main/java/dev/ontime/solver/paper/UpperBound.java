package dev.ontime.solver.paper;

/** An upper bound on the service level of a node's completions, which is a lower bound on their risk. */
interface UpperBound {
    /** Stands in for a bound that is switched off. */
    UpperBound NONE = (node, cutoff) -> 0;

    /**
     * A lower bound on the risk of every completion of the node, to within the error of the risk table.
     *
     * @param node a node with at least one unassigned job
     * @param cutoff to save work, an implementation may return this value in place of any greater bound
     */
    double leastRisk(PartialSchedule node, double cutoff);
}
