package dev.ontime.solver.paper;

/** A branching scheme. A child puts one unassigned job at the end of one machine; the scheme says which machines. */
interface Branching {
    /** The lowest machine that a child of this node may use. */
    int firstMachine(PartialSchedule node);

    /** The highest machine that a child of this node may use. */
    int lastMachine(PartialSchedule node);

    /** Whether a machine takes no more jobs once a higher one has begun. */
    boolean closesMachines();
}
