package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;

/**
 * Theorem 1 as printed: the bound is the partial schedule's own service level. This is unsound, because adding a job
 * with much variance can raise the chance of a machine whose load is past the due date.
 */
final class PrintedUpperBound1 implements UpperBound {
    private final MachineType type;

    PrintedUpperBound1(MachineType type) {
        this.type = type;
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        double risk = node.closedRisk();
        for (int machine = node.firstOpenMachine(); machine <= node.lastBusyMachine(); machine++) {
            risk += type.normalRisk().risk(node.load(machine), node.variance(machine));
        }
        return risk;
    }
}
