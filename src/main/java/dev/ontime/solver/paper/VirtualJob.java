package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The job that replaces every unassigned job in upper bound 3. It has the least mean of the unassigned jobs, the least
 * setup of the instance, and a variance between the least and the greatest of the unassigned jobs.
 */
final class VirtualJob {
    private final MachineType type;
    private final double setup;
    private final int[] byMean;
    private final int[] byVariance;
    private final int[] byVarianceFalling;
    private int shortest;
    private int leastVarying;
    private int mostVarying;

    VirtualJob(MachineType type, double leastSetup) {
        this.type = type;
        setup = leastSetup;
        byMean = sortedBy(type, type::mean);
        byVariance = sortedBy(type, type::variance);
        byVarianceFalling = sortedBy(type, job -> -type.variance(job));
    }

    private static int[] sortedBy(MachineType type, IntToDoubleFunction key) {
        return IntStream.range(0, type.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Updates the virtual job for this node, which must have at least one unassigned job. */
    void standInFor(PartialSchedule node) {
        shortest = firstAbsent(byMean, node.assigned());
        leastVarying = firstAbsent(byVariance, node.assigned());
        mostVarying = firstAbsent(byVarianceFalling, node.assigned());
    }

    private static int firstAbsent(int[] order, JobSet assigned) {
        int rank = 0;
        while (assigned.contains(order[rank])) {
            rank++;
        }
        return order[rank];
    }

    /** A 48-bit key. Two virtual jobs with the same key have the same mean and variances. */
    long cacheKey() {
        return (long) shortest << 32 | (long) leastVarying << 16 | mostVarying;
    }

    double setup() {
        return setup;
    }

    double mean() {
        return type.mean(shortest);
    }

    double leastVariance() {
        return type.variance(leastVarying);
    }

    double greatestVariance() {
        return type.variance(mostVarying);
    }
}
