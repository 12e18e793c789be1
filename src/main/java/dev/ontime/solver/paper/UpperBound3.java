package dev.ontime.solver.paper;

import dev.ontime.engine.core.MachineType;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Theorem 3, corrected: the unassigned jobs are replaced by identical {@linkplain VirtualJob virtual jobs}, which are
 * allocated optimally to the open machines.
 *
 * <p>A machine that takes k more jobs gains at least k times the least mean and the least setup, except that the first
 * job of an empty machine has no setup. Its variance grows by between k times the least and k times the greatest
 * variance. {@link MachineRisk} turns that into a lower bound on its risk for each k. Every completion gives some
 * number of jobs to each open machine, so its risk is at least that of the best allocation of those numbers. We find
 * that allocation by dynamic programming over the machines.
 *
 * <p>A <em>row</em> is an array that holds, for each k, the least risk of k virtual jobs on some group of machines.
 */
final class UpperBound3 implements UpperBound {
    /** The run's limits are checked once in this many entries, because a row for thousands of jobs can take seconds. */
    private static final int POLL_EVERY = 256;

    private static final double LN_2 = Math.log(2);

    private final MachineType type;
    private final VirtualJob virtual;
    private final BooleanSupplier shouldStop;
    private final RowCache emptyRows;
    private final double[] oneMachine;
    private final double[] merged;

    UpperBound3(MachineType type, VirtualJob virtual, MemoryAllowance memory, BooleanSupplier shouldStop) {
        this.type = type;
        this.virtual = virtual;
        this.shouldStop = shouldStop;
        emptyRows = new RowCache(type.jobs() + 1, memory);
        oneMachine = new double[type.jobs() + 1];
        merged = new double[type.jobs() + 1];
    }

    @Override
    public double leastRisk(PartialSchedule node, double cutoff) {
        virtual.standInFor(node);
        int jobs = node.unassignedJobs();
        double[] others = emptyRow(node.emptyMachines());
        if (node.size() == 0) {
            return others[jobs];
        }
        int current = node.currentMachine();
        for (int machine = node.firstOpenMachine(); machine <= node.lastBusyMachine(); machine++) {
            if (machine != current && node.isBusy(machine)) {
                for (int k = 0; k <= jobs; k++) {
                    oneMachine[k] = riskWith(k, node.load(machine), node.variance(machine));
                }
                if (!merge(others, oneMachine, merged, jobs)) {
                    return 0;
                }
                others = merged;
            }
        }
        // The last stage adds the current machine, and needs only the entry for all unassigned jobs.
        double least = cutoff;
        for (int k = 0; k <= jobs; k++) {
            double otherRisk = node.closedRisk() + others[jobs - k];
            if (otherRisk < least) {
                double currentRisk = riskWith(k, node.load(current), node.variance(current));
                least = Math.min(least, otherRisk + currentRisk);
                // More jobs can lower this machine's risk only when its load is past the due date, and its risk is
                // then at least ln 2. So no greater k can give it less than min(currentRisk, ln 2).
                if (node.closedRisk() + Math.min(currentRisk, LN_2) >= least) {
                    break;
                }
            }
        }
        return least;
    }

    private double riskWith(int jobs, double load, double variance) {
        return riskOf(jobs, load + jobs * (virtual.setup() + virtual.mean()), variance);
    }

    private double riskOf(int jobs, double finalLoad, double varianceSoFar) {
        return MachineRisk.least(
                type,
                finalLoad,
                varianceSoFar + jobs * virtual.leastVariance(),
                varianceSoFar + jobs * virtual.greatestVariance());
    }

    /** The row for a group of this many empty machines. Few different ones occur, so they are cached. */
    private double[] emptyRow(int machines) {
        long key = (long) machines << 48 | virtual.cacheKey();
        double[] row = emptyRows.get(key);
        if (row == null) {
            row = emptyRows.newRow(key);
            fillEmptyRow(row, machines);
        }
        return row;
    }

    private void fillEmptyRow(double[] row, int machines) {
        int jobs = type.jobs();
        Arrays.fill(row, Double.POSITIVE_INFINITY);
        row[0] = 0;
        oneMachine[0] = 0;
        for (int k = 1; k <= jobs; k++) {
            oneMachine[k] = riskOf(k, k * virtual.mean() + (k - 1) * virtual.setup(), 0);
        }
        // Empty machines are identical, so their row can be built by repeated doubling, as in binary exponentiation.
        for (int bit = Integer.highestOneBit(machines); bit > 0; bit >>= 1) {
            if (!merge(row, row, row, jobs) || ((machines & bit) != 0 && !merge(row, oneMachine, row, jobs))) {
                // The run has stopped. A risk of 0 is still a valid lower bound.
                Arrays.fill(row, 0);
                return;
            }
        }
    }

    /**
     * Writes the row for the union of two groups of machines, which is the min-plus convolution of their rows. The
     * output may be the same array as either input. Returns false if the run stopped first.
     */
    private boolean merge(double[] first, double[] second, double[] both, int jobs) {
        for (int total = jobs; total >= 0; total--) {
            if (total % POLL_EVERY == POLL_EVERY - 1 && shouldStop.getAsBoolean()) {
                return false;
            }
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k <= total; k++) {
                double risk = first[total - k] + second[k];
                if (risk < least) {
                    least = risk;
                }
            }
            both[total] = least;
        }
        return true;
    }
}
