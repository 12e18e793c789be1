package dev.ontime.solver.paper;

import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.RiskTable;
import java.util.stream.IntStream;

/** Theorem 2 as printed: every unassigned job pays the least setup. Unsound, since a machine's first job pays none. */
final class PrintedUpperBound2 implements UpperBound {
    private final Problem problem;
    private final double leastSetup;
    private final double totalMean;

    PrintedUpperBound2(Problem problem, double leastSetup) {
        this.problem = problem;
        this.leastSetup = leastSetup;
        totalMean =
                IntStream.range(0, problem.jobs()).mapToDouble(problem::mean).sum();
    }

    @Override
    public double leastRisk(PartialSchedule node, double enough) {
        double load = totalMean + node.setupTime() + node.unassignedJobs() * leastSetup;
        return RiskTable.of(load, problem.totalVariance(), problem.machines() * problem.dueDate());
    }
}
