package dev.ontime.solver.bnb;

import dev.ontime.model.Risk;
import dev.ontime.solver.internal.Problem;
import dev.ontime.solver.internal.RiskTable;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A bound from pooling machines into one.
 *
 * <p>If each of k machines ends by D, their times sum to at most kD. That sum is normal, with the jobs' total variance
 * however they are split, so only its mean has to be bounded. Every job pays at least its cheapest setup from another
 * job, except that up to k jobs come first and may pay their initial setup instead. We let those be the k that save most.
 */
final class PooledBound {
    /** The set of all jobs, however many there are. */
    static final int ALL_JOBS = -1;

    /** More than the rounding in any sum of loads. */
    private static final double ROUNDING = 1e-11;

    private final Problem problem;
    private final int[] bySaving;
    private final double[] loadIfFirst;
    private final double[] loadIfLater;

    PooledBound(Problem problem) {
        this.problem = problem;
        double[] into = problem.cheapestSetupsInto();
        loadIfFirst = new double[problem.jobs()];
        loadIfLater = new double[problem.jobs()];
        for (int job = 0; job < problem.jobs(); job++) {
            loadIfLater[job] = problem.mean(job) + into[job];
            loadIfFirst[job] = problem.leastLoad(job);
        }
        bySaving = IntStream.range(0, problem.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(job -> loadIfFirst[job] - loadIfLater[job]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A lower bound on the risk of a set of jobs, given as bits, on at most this many machines. */
    double leastRisk(int set, int machines) {
        double load = 0;
        double variance = 0;
        int count = 0;
        for (int job : bySaving) {
            if ((set >>> job & 1) != 0) {
                load += count++ < machines ? loadIfFirst[job] : loadIfLater[job];
                variance += problem.variance(job);
            }
        }
        double capacity = Math.min(count, machines) * Risk.certainCapacity(problem.dueDate());
        return RiskTable.of(load * (1 - ROUNDING), variance, capacity);
    }
}
