package dev.ontime.solver.paper;

/** An upper bound on the service level of a node's completions, which is a lower bound on their risk. */
interface UpperBound {
    /** Stands in for a bound that is switched off. */
    UpperBound NONE = (node, enough) -> 0;

    /**
     * No completion of the node has less risk than this, to within the error of the risk table.
     *
     * @param node a node with at least one unassigned job
     * @param enough a bound above this may be returned as {@code enough} itself, to save work
     */
    double leastRisk(PartialSchedule node, double enough);
}
