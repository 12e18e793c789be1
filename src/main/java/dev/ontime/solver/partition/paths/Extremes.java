package dev.ontime.solver.partition.paths;

import dev.ontime.solver.internal.Problem;
import java.util.Arrays;

/** The least load, and the least and most variance, that any so many jobs of a network can have on one machine. */
final class Extremes {
    /** More than the rounding in a sum of variances or loads. */
    private static final double ROUNDING = 1e-12;

    final double[] leastVariance;
    final double[] mostVariance;
    private final double[] leastLoad;
    private final Problem problem;

    Extremes(Network network) {
        problem = network.problem();
        int size = network.size();
        double[] variances = Arrays.stream(network.variances).sorted().toArray();
        // Every job pays a setup from another job, except the first, which may save at most the greatest difference.
        double[] loads = new double[size];
        double saving = 0;
        for (int node = 0; node < size; node++) {
            double into = network.cheapestSetupInto(node);
            loads[node] = network.means[node] + into;
            saving = Math.max(saving, into - network.setups[size][node]);
        }
        Arrays.sort(loads);
        leastVariance = new double[size + 1];
        mostVariance = new double[size + 1];
        leastLoad = new double[size + 1];
        double least = 0;
        double most = 0;
        double load = 0;
        for (int jobs = 1; jobs <= size; jobs++) {
            least += variances[jobs - 1];
            most += variances[size - jobs];
            load += loads[jobs - 1];
            leastVariance[jobs] = least * (1 - ROUNDING);
            mostVariance[jobs] = most * (1 + ROUNDING);
            leastLoad[jobs] = Math.max(0, load * (1 - ROUNDING) - saving);
        }
    }

    /**
     * A lower bound on the risk of so many jobs whose variance is in a range; infinite if none is. At a fixed load, risk
     * only rises or only falls with variance, so one end of the range has the least.
     */
    double leastRisk(int jobs, double fromVariance, double toVariance) {
        double low = Math.max(fromVariance, leastVariance[jobs]);
        double high = Math.min(toVariance, mostVariance[jobs]);
        return low > high
                ? Double.POSITIVE_INFINITY
                : Math.min(problem.leastRisk(leastLoad[jobs], low), problem.leastRisk(leastLoad[jobs], high));
    }

    /** The most jobs that a machine can hold at a risk below the cutoff. */
    int mostJobs(double cutoff) {
        int jobs = leastLoad.length - 1;
        while (jobs > 0 && leastRisk(jobs, 0, Double.POSITIVE_INFINITY) >= cutoff) {
            jobs--;
        }
        return jobs;
    }
}
