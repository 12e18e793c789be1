package dev.ontime.engine.subsets;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Finds the best partition of a few jobs among machines that may differ, given the cost of every set of jobs on every
 * machine. It is a dynamic program over the machines: the best way to put a set on the first k machines gives some
 * subset to machine k, and puts the rest on the first k − 1 in their best way. Sets are bit masks.
 */
final class MachineByMachine {
    private static final int STEPS_BETWEEN_POLLS = 1 << 16;
    private static final int STEPS_PER_WORK_UNIT = 64;

    private final List<double[]> costs;
    private final boolean bySum;
    private final int allJobs;

    /**
     * For each machine and each set, the subset that this machine gets when the set is partitioned optimally among this
     * machine and the earlier ones.
     */
    private final int[][] parts;

    /** For each set, its least cost on the machines processed so far. */
    private double[] least;

    private long steps;

    /**
     * @param costs the cost of each set on each machine, indexed by machine first. No cost is negative, and the empty
     *     set costs 0
     * @param bySum true to minimise the sum of the machines' costs, as for risk, and false to minimise the greatest, as
     *     for the makespan
     */
    MachineByMachine(List<double[]> costs, boolean bySum) {
        this.costs = costs;
        this.bySum = bySum;
        least = costs.get(0);
        allJobs = least.length - 1;
        parts = new int[costs.size()][];
    }

    /** An upper bound on the number of steps. The first and the last machine take so few that they are not counted. */
    static double steps(int jobs, int machines) {
        return Math.max(0, machines - 2) * Math.pow(3, jobs);
    }

    /**
     * Runs the dynamic program. A partial solution whose cost reaches the cutoff is pruned. No cost is negative, so
     * further machines could not bring it back below the cutoff.
     *
     * @param spend receives the work done since its last call, and returns whether to continue
     * @return false if {@code spend} stopped the computation
     */
    boolean solve(double cutoff, LongPredicate spend) {
        for (int machine = 1; machine < costs.size(); machine++) {
            double[] machineCosts = costs.get(machine);
            double[] next = new double[least.length];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            parts[machine] = new int[least.length];
            for (int placed = 0; placed <= allJobs; placed++) {
                if (least[placed] < cutoff) {
                    extend(placed, machineCosts, machine == costs.size() - 1, next, parts[machine]);
                }
                if (steps >= STEPS_BETWEEN_POLLS) {
                    if (!spend.test(steps / STEPS_PER_WORK_UNIT)) {
                        return false;
                    }
                    steps = 0;
                }
            }
            least = next;
        }
        return true;
    }

    private void extend(int placed, double[] machineCosts, boolean isLastMachine, double[] next, int[] chosenParts) {
        int remaining = allJobs ^ placed;
        int part = remaining;
        do {
            double cost = bySum ? least[placed] + machineCosts[part] : Math.max(least[placed], machineCosts[part]);
            if (cost < next[placed | part]) {
                next[placed | part] = cost;
                chosenParts[placed | part] = part;
            }
            steps++;
            part = (part - 1) & remaining;
        } while (part != remaining && !isLastMachine);
    }

    /** The cost of the best partition if that is below the cutoff, and otherwise some value at or above the cutoff. */
    double leastCost() {
        return least[allJobs];
    }

    /** The set of each machine in the best partition. {@link #leastCost} must be below the cutoff. */
    int[] sets() {
        int[] sets = new int[costs.size()];
        int remaining = allJobs;
        for (int machine = sets.length - 1; machine > 0; machine--) {
            sets[machine] = parts[machine][remaining];
            remaining ^= sets[machine];
        }
        sets[0] = remaining;
        return sets;
    }
}
