package dev.ontime.engine.local;

import dev.ontime.engine.core.MachineType;

/** What the annealing minimises: a cost for each machine, and a rule for which schedule is the best so far. */
interface Objective {
    /** The cost of a busy machine whose load is finite. The result is finite and not negative. */
    double cost(MachineType type, Sums sums);

    default double idleCost(MachineType type) {
        return 0;
    }

    /**
     * Whether these routes, which have the given total cost, are better than all that were passed before. If so, the
     * objective remembers their value as the new best.
     */
    boolean isNewBest(Routes routes, double totalCost);

    /** Called before each batch of moves, so that the costs can change as the round's progress goes from 0 to 1. */
    default void adapt(Routes routes, double progress) {}
}
