package dev.ontime.solver.paper;

import dev.ontime.solver.internal.Problem;

/** Theorem 1 as printed: the partial schedule's own service level. Unsound, since variance helps a late machine. */
final class PrintedUpperBound1 implements UpperBound {
    private final Problem problem;

    PrintedUpperBound1(Problem problem) {
        this.problem = problem;
    }

    @Override
    public double leastRisk(PartialSchedule node, double enough) {
        double risk = node.closedRisk();
        for (int machine = node.firstOpenMachine(); machine <= node.lastBusyMachine(); machine++) {
            risk += problem.risk(node.load(machine), node.variance(machine));
        }
        return risk;
    }
}
