package dev.ontime.engine.subsets;

import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.solver.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the best partition of a few jobs among identical machines, given the risk of every set of jobs, by branch and
 * bound with memoisation. Sets are bit masks, and the jobs not yet placed are the <i>remainder</i>. Some machine must
 * hold the lowest-numbered job of the remainder, so branching on that machine's set generates each partition exactly
 * once.
 *
 * <p>The <i>cutoff</i> is the incumbent's risk. Risks add up over machines, and {@link PooledBound} is a lower bound on
 * the risk of the other jobs. So a set or a branch is pruned only if every partition that contains it reaches the
 * cutoff, or is no better than one already found.
 */
final class Partitions {
    private static final int NODES_BETWEEN_POLLS = 64;
    private static final int UNSOLVED = 0;
    private static final int NO_PARTITION = -1;

    private final int allJobs;
    private final int machines;
    private final double[] risks;
    private final PooledBound pooled;
    private final double cutoff;
    private final Run run;

    /** The sets that can be part of a partition below the cutoff, grouped by their lowest-numbered job. */
    private final int[][] usefulSets;

    // The next two tables are indexed by the number of machines used, and then by the remainder. When u machines are
    // used, the u lowest-numbered jobs are always placed, so the remainder's mask is shifted right by u bits.
    /** The least risk of a solved remainder, a lower bound for an unsolved one, or 0 if it has not been met yet. */
    private final double[][] least;
    /** The first set of a solved remainder's best partition; or {@link #UNSOLVED}, or {@link #NO_PARTITION}. */
    private final int[][] firstSet;

    private long nodes;
    private boolean stopped;

    /** Keeps the array of risks without copying it, and overwrites the entries of pruned sets with infinity. */
    Partitions(double[] risks, int machines, PooledBound pooled, double cutoff, Run run) {
        this.allJobs = risks.length - 1;
        this.machines = machines;
        this.risks = risks;
        this.pooled = pooled;
        this.cutoff = cutoff;
        this.run = run;
        usefulSets = new int[Integer.bitCount(allJobs)][];
        Arrays.setAll(usefulSets, this::keepUsefulSets);
        least = new double[machines][];
        firstSet = new int[machines][];
        for (int machinesUsed = 1; machinesUsed < machines; machinesUsed++) {
            int remainders = machinesUsed == machines - 1 ? 0 : risks.length >> machinesUsed;
            least[machinesUsed] = new double[remainders];
            firstSet[machinesUsed] = new int[remainders];
        }
        least[0] = new double[1];
        firstSet[0] = new int[1];
    }

    /**
     * Lists the sets with this lowest job that survive pruning. A set is pruned if its risk plus the pooled bound on
     * all other jobs reaches the cutoff, since every partition that contains it then does too.
     */
    private int[] keepUsefulSets(int lowestJob) {
        IntStream.Builder useful = IntStream.builder();
        for (int set = 1 << lowestJob; set <= allJobs; set += 2 << lowestJob) {
            if (risks[set] < cutoff && risks[set] + pooled.leastRisk(allJobs ^ set, machines - 1) < cutoff) {
                useful.add(set);
            } else {
                risks[set] = Double.POSITIVE_INFINITY;
            }
        }
        return useful.build().toArray();
    }

    /**
     * The risk of the best partition if that is below the cutoff, and otherwise infinity. The result is proven only if
     * {@link #isComplete} is true afterwards.
     */
    double solve() {
        double risk = solve(allJobs, 0);
        run.statistic("nodes", nodes);
        return risk;
    }

    boolean isComplete() {
        return !stopped;
    }

    /** The sets of the partition that {@link #solve()} found. */
    List<Integer> bestPartition() {
        List<Integer> sets = new ArrayList<>();
        for (int remainder = allJobs, machinesUsed = 0; remainder != 0; machinesUsed++) {
            int set = machinesUsed == machines - 1 ? remainder : firstSet[machinesUsed][slot(remainder, machinesUsed)];
            sets.add(set);
            remainder ^= set;
        }
        return sets;
    }

    private double solve(int remainder, int machinesUsed) {
        if (remainder == 0 || machinesUsed == machines - 1) {
            return risks[remainder];
        }
        int slot = slot(remainder, machinesUsed);
        if (firstSet[machinesUsed][slot] == UNSOLVED) {
            branch(remainder, machinesUsed, slot);
        }
        return least[machinesUsed][slot];
    }

    private void branch(int remainder, int machinesUsed, int slot) {
        if (++nodes % NODES_BETWEEN_POLLS == 0) {
            run.addWork(NODES_BETWEEN_POLLS);
            stopped = run.shouldStop();
        }
        // However the placed jobs were partitioned, their risk is at least their pooled bound. So the remainder
        // matters only if its risk is below the cutoff minus that bound. This limit does not depend on the branch that
        // led here, which is why the result can be memoised.
        double remainderCutoff = cutoff - pooled.leastRisk(allJobs ^ remainder, machinesUsed);
        int bestSet = NO_PARTITION;
        int lowest = Integer.lowestOneBit(remainder);
        int others = remainder ^ lowest;
        int[] listed = usefulSets[Integer.numberOfTrailingZeros(remainder)];
        boolean fromList = listed.length < 1 << Integer.bitCount(others);
        int candidates = fromList ? listed.length : 1 << Integer.bitCount(others);
        for (int index = 0, subset = 0; index < candidates && !stopped; index++, subset = (subset - others) & others) {
            int set = fromList ? listed[index] : lowest | subset;
            // With two machines left the bound is exact, so we skip the separate test of the set's own risk: one
            // comparison that nearly always fails is faster than two that are hard to predict.
            boolean promising = machinesUsed == machines - 2
                    ? (set & ~remainder) == 0 && risks[set] + risks[remainder ^ set] < remainderCutoff
                    : (set & ~remainder) == 0
                            && risks[set] < remainderCutoff
                            && risks[set] + bound(remainder ^ set, machinesUsed + 1) < remainderCutoff;
            if (promising) {
                double risk = risks[set] + solve(remainder ^ set, machinesUsed + 1);
                if (risk < remainderCutoff) {
                    remainderCutoff = risk;
                    bestSet = set;
                }
            }
        }
        firstSet[machinesUsed][slot] = bestSet;
        least[machinesUsed][slot] = bestSet == NO_PARTITION ? Double.POSITIVE_INFINITY : remainderCutoff;
    }

    /** A lower bound on a remainder's risk: its memoised value if it is solved, and otherwise the pooled bound. */
    private double bound(int remainder, int machinesUsed) {
        if (remainder == 0 || machinesUsed == machines - 1) {
            return risks[remainder];
        }
        int slot = slot(remainder, machinesUsed);
        if (least[machinesUsed][slot] == 0 && firstSet[machinesUsed][slot] == UNSOLVED) {
            least[machinesUsed][slot] =
                    Math.max(Double.MIN_NORMAL, pooled.leastRisk(remainder, machines - machinesUsed));
        }
        return least[machinesUsed][slot];
    }

    private static int slot(int remainder, int machinesUsed) {
        return machinesUsed == 0 ? 0 : remainder >> machinesUsed;
    }
}
