package dev.ontime.solver.paper;

/**
 * A branching scheme. Each child of a node appends one unassigned job to one machine, and the scheme says which
 * machines may be used.
 */
interface Branching {
    /** The lowest machine that a child of this node may use. */
    int firstMachine(PartialSchedule node);

    /** The highest machine that a child of this node may use. */
    int lastMachine(PartialSchedule node);

    /**
     * Whether a machine is closed, so that it takes no more jobs, once a machine with a higher index has received one.
     */
    boolean closesMachines();
}
