package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import java.util.stream.IntStream;

/**
 * Theorem 2 as printed: all machines are pooled, and every unassigned job pays the least setup. This is unsound,
 * because the first job on a machine follows no other job and need not pay that setup.
 */
final class PrintedUpperBound2 implements UpperBound {
    private final MachineType type;
    private final double leastSetup;
    private final double totalMean;

    PrintedUpperBound2(MachineType type, double leastSetup) {
        this.type = type;
        this.leastSetup = leastSetup;
        totalMean = IntStream.range(0, type.jobs()).mapToDouble(type::mean).sum();
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        double load = totalMean + node.setupTime() + node.unassignedJobs() * leastSetup;
        return NormalTable.of(load, type.totalVariance(), type.count() * type.window());
    }
}
