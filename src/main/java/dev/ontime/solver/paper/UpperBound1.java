package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;

/**
 * Theorem 1, corrected: the partial schedule's own service level, except that each open machine whose load is past the
 * due date is given the variance of all unassigned jobs.
 *
 * <p>Closed machines do not change. An open machine's load can only grow, and its variance can grow by at most that of
 * the unassigned jobs. So in every completion, each machine has at least the risk that is counted for it here.
 */
final class UpperBound1 implements UpperBound {
    private final MachineType type;

    UpperBound1(MachineType type) {
        this.type = type;
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        double risk = node.closedRisk();
        for (int machine = node.firstOpenMachine(); machine <= node.lastBusyMachine(); machine++) {
            double variance = node.variance(machine);
            risk += MachineRisk.least(type, node.load(machine), variance, variance + node.unassignedVariance());
        }
        return risk;
    }
}
