package dev.ontime.engine.columns.pricing;

import dev.ontime.engine.core.BandLimits;
import dev.ontime.engine.core.ErrorBudget;
import dev.ontime.engine.core.MachineType;
import dev.ontime.model.Pace;
import java.util.Arrays;

/**
 * By k: bounds on the load, work and variance of any k jobs of a network on one machine. Each is the sum of the k least (or
 * greatest) values, widened for rounding, so it holds whichever jobs those are.
 */
final class SumBounds {
    final double[] leastVariance;
    final double[] mostVariance;
    private final double[] leastLoad;
    private final double[] leastWork;
    private final double[] mostWork;
    private final Pace pace;
    private final MachineType type;

    SumBounds(Network network) {
        type = network.type();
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
        pace = type.instance().pace();
        double[] means = Arrays.stream(network.means).sorted().toArray();
        leastWork = new double[size + 1];
        mostWork = new double[size + 1];
        double least = 0;
        double most = 0;
        double load = 0;
        for (int jobs = 1; jobs <= size; jobs++) {
            least += variances[jobs - 1];
            most += variances[size - jobs];
            load += loads[jobs - 1];
            leastWork[jobs] = leastWork[jobs - 1] + means[jobs - 1] * (1 - ErrorBudget.LONG_SUM);
            mostWork[jobs] = mostWork[jobs - 1] + means[size - jobs] * (1 + ErrorBudget.LONG_SUM);
            leastVariance[jobs] = least * (1 - ErrorBudget.LONG_SUM);
            mostVariance[jobs] = most * (1 + ErrorBudget.LONG_SUM);
            leastLoad[jobs] = Math.max(0, load * (1 - ErrorBudget.LONG_SUM) - saving);
        }
    }

    double leastStdDev(int jobs) {
        return type.stdDev(leastWork[jobs], leastVariance[jobs]);
    }

    double mostStdDev(int jobs) {
        return type.stdDev(mostWork[jobs], mostVariance[jobs]);
    }

    /** A lower bound on the risk of so many jobs whose standard deviation is in a range; infinite if none is. */
    double leastRisk(int jobs, double fromStdDev, double toStdDev) {
        double low = Math.max(fromStdDev, leastStdDev(jobs));
        double high = Math.min(toStdDev, mostStdDev(jobs));
        double load = leastLoad[jobs];
        if (pace.variance() > 0) {
            // What the jobs' own variance cannot supply must come from the pace, and so takes work.
            double missing = low * low * (1 - ErrorBudget.LONG_SUM) - pace.varianceOf(0, mostVariance[jobs]);
            load = Math.max(load, Math.sqrt(Math.max(0, missing) / pace.variance()));
        }
        return low > high ? Double.POSITIVE_INFINITY : type.riskModel().leastRiskWithin(load, low, high);
    }

    /** So many jobs in a band have at least this variance of their own, since the pace can supply only so much. */
    double leastVarianceIn(BandLimits band, int jobs) {
        return (band.lowStdDev() * band.lowStdDev() - pace.varianceOf(mostWork[jobs], 0)) / pace.varianceOf(0, 1);
    }

    /** And at most this. */
    double mostVarianceIn(BandLimits band, int jobs) {
        return (band.highStdDev() * band.highStdDev() - pace.varianceOf(leastWork[jobs], 0)) / pace.varianceOf(0, 1);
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
