package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.model.Risk;
import java.util.stream.IntStream;

/**
 * Theorem 2, corrected: the k open machines are pooled, and the bound is the chance that the sum of their finishing
 * times is at most k times the due date. Closed machines are independent of the open ones and count with their exact
 * chance, which is never looser than pooling them too.
 *
 * <p>If every open machine is on time, the sum is within that limit, so the pooled event is at least as likely. The sum
 * is normal, and its variance is that of all jobs not on a closed machine, however they are partitioned. Its mean is at
 * least the means of those jobs, plus the setups so far, plus the least setup for each unassigned job that follows
 * another job. Only one job for each empty machine can avoid following another.
 */
final class UpperBound2 implements UpperBound {
    /** A relative margin that exceeds the rounding error of any sum of loads or variances. */
    private static final double ROUNDING = 1e-11;

    private final double leastSetup;
    private final double totalMean;
    private final double totalVariance;
    private final double capacityPerMachine;

    UpperBound2(MachineType type, double leastSetup) {
        this.leastSetup = leastSetup;
        totalMean = IntStream.range(0, type.jobs()).mapToDouble(type::mean).sum();
        totalVariance = type.totalVariance();
        capacityPerMachine = Risk.certainCapacity(type.window());
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        int setupsToCome = Math.max(0, node.unassignedJobs() - node.emptyMachines());
        double load = (totalMean + node.setupTime() + setupsToCome * leastSetup) * (1 - ROUNDING) - node.closedLoad();
        double capacity = (node.machines() - node.firstOpenMachine()) * capacityPerMachine;
        // The subtraction can lose a small variance, so it is rounded in the direction that lowers the risk.
        double variance = totalVariance * (load <= capacity ? 1 - ROUNDING : 1 + ROUNDING) - node.closedVariance();
        return node.closedRisk() + NormalTable.of(load, Math.max(0, variance), capacity);
    }
}
