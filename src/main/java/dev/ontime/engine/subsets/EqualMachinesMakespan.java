package dev.ontime.engine.subsets;

import dev.ontime.engine.bounds.PooledBound;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Evaluation;
import dev.ontime.model.Instance;
import dev.ontime.model.Schedule;
import dev.ontime.solver.Run;
import java.util.Arrays;

/**
 * The exact least makespan of a few jobs on identical machines. It searches for a partition into sets whose loads are all below the longest
 * load of the best schedule so far, and repeats that until there is none. Loads within {@link ErrorBudget#TIE} count as equal.
 */
public final class EqualMachinesMakespan {

    private static final int NODES_BETWEEN_POLLS = 64;

    private final Run run;
    private final MachineType type;
    private final PooledBound pooled;
    private final double[] loads;

    /** For each set of jobs, the greatest number of machines on which it is known not to fit. The limit only falls, so that stays true. */
    private final byte[] tooFew;

    private final int[] partition;
    private int[][] best;
    private double limit;
    private long nodes;
    private boolean stopped;

    /** Starts from any schedule. The shorter that is, the quicker the search. */
    public EqualMachinesMakespan(Instance instance, int[][] start, Run run) {
        this.run = run;
        best = start;
        double makespan = Evaluation.of(instance, Schedule.of(instance, start)).makespan();
        Problem problem = new Problem(instance.withoutSpread(), makespan);
        type = problem.onlyType();
        pooled = new PooledBound(problem);
        loads = new double[1 << type.jobs()];
        tooFew = new byte[loads.length];
        partition = new int[type.count()];
    }

    /** Returns whether {@link #best} is proven, which it is unless the run stopped first. */
    public boolean solve() {
        ShortestPaths paths = new ShortestPaths(type);
        if (!paths.build(Double.POSITIVE_INFINITY, run)) {
            return false;
        }
        Arrays.setAll(loads, set -> set == 0 ? 0 : paths.load(set));
        int[] sets = Arrays.stream(best)
                .mapToInt(jobs -> Arrays.stream(jobs).map(job -> 1 << job).sum())
                .toArray();
        do {
            best = Arrays.stream(sets).mapToObj(paths::order).toArray(int[][]::new);
            limit = Arrays.stream(sets).mapToDouble(set -> loads[set]).max().orElseThrow() * (1 - ErrorBudget.TIE);
            sets = partition;
            Arrays.fill(partition, 0);
        } while (limit > 0 && fits(loads.length - 1, partition.length));
        return !stopped;
    }

    /** The best schedule so far, as jobs by machine. */
    public int[][] best() {
        return best;
    }

    /**
     * Whether the jobs left can be divided among so many machines with every load below the limit. Some machine holds the
     * lowest job left, so branching on that machine's set meets each partition exactly once.
     */
    private boolean fits(int left, int machines) {
        if (loads[left] < limit) {
            partition[machines - 1] = left;
            return true;
        }
        if (machines == 1 || tooFew[left] >= machines) {
            return false;
        }
        // The pooled bound is infinite only if the jobs cannot meet the first makespan, let alone the limit.
        if (Double.isFinite(pooled.leastRisk(left, machines)) && !isStopped()) {
            int lowest = Integer.lowestOneBit(left);
            int others = left ^ lowest;
            for (int rest = others; rest != 0 && !stopped; rest = (rest - 1) & others) {
                if (loads[left ^ rest] < limit && fits(rest, machines - 1)) {
                    partition[machines - 1] = left ^ rest;
                    return true;
                }
            }
        }
        tooFew[left] = (byte) machines;
        return false;
    }

    private boolean isStopped() {
        if (++nodes % NODES_BETWEEN_POLLS == 0) {
            run.addWork(NODES_BETWEEN_POLLS);
            stopped = run.shouldStop();
        }
        return stopped;
    }
}
