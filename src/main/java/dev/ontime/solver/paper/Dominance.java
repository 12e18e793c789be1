package dev.ontime.solver.paper;

/** A dominance rule. It describes each node by a {@link Signature}, which {@link DominanceTable} then compares. */
interface Dominance {
    /** A blank signature of the size that this rule needs. */
    Signature newSignature();

    /**
     * Fills in the signature of a node other than the root. The key and the slot together must determine the set of
     * assigned jobs.
     */
    void describe(PartialSchedule node, Signature signature);

    /**
     * Whether this node being dominated implies that all its siblings on the same machine are dominated too, so that
     * they need not be tested.
     */
    default boolean alsoPrunesSiblings(PartialSchedule node) {
        return false;
    }
}
