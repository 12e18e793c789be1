package dev.ontime.solver.paper;

/** A rule that compares two nodes by their {@link Signature}s. */
interface Dominance {
    /** A blank signature of the size that this rule needs. */
    Signature newSignature();

    /** Describes a node other than the root. The key and the slot together must fix the assigned jobs. */
    void describe(PartialSchedule node, Signature signature);

    /** Whether, if this node is dominated, so is every sibling on the same machine. That saves testing them. */
    default boolean siblingsShareFate(PartialSchedule node) {
        return false;
    }
}
