package dev.ontime.solver.paper;

import dev.ontime.model.Risk;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.RiskTable;
import java.util.stream.IntStream;

/**
 * Theorem 2, corrected: the chance that all machines' times together stay within m due dates.
 *
 * <p>They must, if each machine is on time. Their sum is normal, with the variance of all jobs however those are split.
 * Its mean is at least all means, the setups so far, and the least setup for each unassigned job that follows another.
 * At most one job for each empty machine does not.
 */
final class UpperBound2 implements UpperBound {
    /** More than the rounding in any sum of loads. */
    private static final double ROUNDING = 1e-11;

    private final double leastSetup;
    private final double totalMean;
    private final double totalVariance;
    private final double capacity;

    UpperBound2(Problem problem, double leastSetup) {
        this.leastSetup = leastSetup;
        totalMean =
                IntStream.range(0, problem.jobs()).mapToDouble(problem::mean).sum();
        totalVariance = problem.totalVariance();
        capacity = problem.machines() * Risk.certainCapacity(problem.dueDate());
    }

    @Override
    public double leastRisk(PartialSchedule node, double enough) {
        int setupsToCome = Math.max(0, node.unassignedJobs() - node.emptyMachines());
        double load = totalMean + node.setupTime() + setupsToCome * leastSetup;
        return RiskTable.of(load * (1 - ROUNDING), totalVariance, capacity);
    }
}
