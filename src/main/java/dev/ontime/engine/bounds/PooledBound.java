package dev.ontime.engine.bounds;

import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.engine.core.NormalTable;
import dev.ontime.engine.core.Problem;
import dev.ontime.model.Risk;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A lower bound from pooling several machines into one.
 *
 * <p>If each of k machines finishes by the due date D, their total time is at most kD. So the chance that the total is
 * within kD is at least the chance that all are on time, and its risk is a lower bound. The total is normal, and its
 * variance is that of all the jobs however they are partitioned, so only its mean needs a bound. Every job pays at
 * least its cheapest setup from another job, except that up to k jobs come first and may pay an initial setup instead.
 * The bound assumes that those are the k jobs that save most.
 *
 * <p>With several machine types, each machine's time is weighted by its speed. The argument holds for any positive
 * weights. Each job then counts with the least weighted load that it has on any type. The variance now depends on the
 * partition, but it lies between the sum of the jobs' least weighted variances and the sum of their greatest. At a
 * fixed load risk is monotone in variance, so it is least at one of those two ends.
 *
 * <p>The argument needs normal times and no pace. In all other cases the bound is 0.
 */
public final class PooledBound {
    /** Stands for the set of all jobs, even if there are more jobs than an int has bits. */
    public static final int ALL_JOBS = -1;

    private final boolean normal;
    /** The jobs, in decreasing order of what they save by coming first. */
    private final int[] bySaving;

    private final double[] loadIfFirst;
    private final double[] loadIfLater;
    private final double[] leastVariance;
    private final double[] mostVariance;

    /** For each k, the greatest sum of the weighted windows of at least one and at most k busy machines. */
    private final double[] capacities;

    public PooledBound(Problem problem) {
        normal = problem.isNormal();
        loadIfFirst = filled(problem.jobs(), Double.POSITIVE_INFINITY);
        loadIfLater = loadIfFirst.clone();
        leastVariance = loadIfFirst.clone();
        mostVariance = new double[problem.jobs()];
        problem.types().forEach(type -> include(type, problem.speeds().of(type)));
        bySaving = IntStream.range(0, problem.jobs())
                .boxed()
                .sorted(Comparator.comparingDouble(job -> loadIfFirst[job] - loadIfLater[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] windows = problem.types().stream()
                .flatMapToDouble(type -> Arrays.stream(filled(
                        type.count(),
                        problem.speeds().of(type) * Math.max(type.window(), Risk.certainCapacity(type.window())))))
                .sorted()
                .toArray();
        capacities = new double[windows.length + 1];
        for (int count = 1; count <= windows.length; count++) {
            double window = windows[windows.length - count];
            capacities[count] = capacities[count - 1] + (count == 1 ? window : Math.max(0, window));
        }
    }

    private static double[] filled(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    private void include(MachineType type, double weight) {
        for (int job = 0; job < type.jobs(); job++) {
            if (type.allows(job)) {
                loadIfFirst[job] = Math.min(loadIfFirst[job], weight * type.leastLoad(job));
                loadIfLater[job] = Math.min(loadIfLater[job], weight * (type.mean(job) + type.cheapestSetupInto(job)));
                leastVariance[job] = Math.min(leastVariance[job], weight * weight * type.variance(job));
                mostVariance[job] = Math.max(mostVariance[job], weight * weight * type.variance(job));
            }
        }
    }

    /** A lower bound on the risk of running a set of jobs, given as a bit mask, on at most this many machines. */
    public double leastRisk(int set, int machines) {
        if (!normal) {
            return 0;
        }
        double load = 0;
        double leastTotalVariance = 0;
        double mostTotalVariance = 0;
        int count = 0;
        for (int job : bySaving) {
            if ((set >>> job & 1) != 0) {
                load += count++ < machines ? loadIfFirst[job] : loadIfLater[job];
                leastTotalVariance += leastVariance[job];
                mostTotalVariance += mostVariance[job];
            }
        }
        double capacity = capacities[Math.min(count, machines)];
        load *= 1 - ErrorBudget.LONG_SUM;
        double risk = NormalTable.of(load, leastTotalVariance, capacity);
        return mostTotalVariance == leastTotalVariance
                ? risk
                : Math.min(risk, NormalTable.of(load, mostTotalVariance, capacity));
    }
}
